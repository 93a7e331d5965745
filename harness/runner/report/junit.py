"""JUnit XML: a test suite per rule and a test case per case, in the form that Jenkins defines."""

from collections import Counter
from xml.etree import ElementTree

from ..terminal import safe
from . import outline
from .results import ADVERSE, Case, Results, Rule, problem_text

# The element that stands for each verdict but `pass`. JUnit has no warning.
ELEMENTS = {"fail": "failure", "inconclusive": "error", "warn": "skipped",
            "not-applicable": "skipped", "untestable": "skipped"}


def render(results: Results) -> str:
    root = ElementTree.Element("testsuites", name=safe(f"nhcspec {results['device']['name']}"))
    if results["problems"] or not results["complete"]:
        root.append(_bed_suite(results))
    root.extend([_rule_suite(results, entry) for entry in outline.rules(results)])
    for total in ("tests", "failures", "errors"):
        root.set(total, str(sum(int(suite.attrib[total]) for suite in root)))
    root.set("time", f"{results['seconds']:.3f}")
    ElementTree.indent(root, " ")
    return ('<?xml version="1.0" encoding="UTF-8"?>\n'
            + ElementTree.tostring(root, encoding="unicode") + "\n")


def _suite(name: str, tests: list[ElementTree.Element]) -> ElementTree.Element:
    counts = Counter(child.tag for test in tests for child in test)
    suite = ElementTree.Element(
        "testsuite", name=safe(name), tests=str(len(tests)), failures=str(counts["failure"]),
        errors=str(counts["error"]), skipped=str(counts["skipped"]), time="0",
    )
    suite.extend(tests)
    return suite


def _test(classname: str, name: str) -> ElementTree.Element:
    return ElementTree.Element("testcase", classname=safe(classname), name=safe(name), time="0")


def _bed_suite(results: Results) -> ElementTree.Element:
    """An error, so that a run that judged little or nothing does not look green."""
    lines = [safe(problem_text(problem)) for problem in results["problems"]]
    lines = lines or ["the run did not finish"]
    test = _test("test-bed", "the test bed did its job")
    ElementTree.SubElement(test, "error", type="test-bed", message=lines[0]).text = "\n".join(lines)
    return _suite("test-bed", [test])


def _rule_suite(results: Results, entry: outline.RuleOutline) -> ElementTree.Element:
    rule = entry.rule
    rule_as_case = {**rule, "expected": rule["text"], "evidence": []}
    cases = entry.cases or [rule_as_case]
    return _suite(rule["id"], [_case(results, rule, case) for case in cases])


def _case(results: Results, rule: Rule, case: Case) -> ElementTree.Element:
    test = _test(rule["id"], case["id"])
    tag, message = _element(results, case)
    if not tag:
        return test
    element = ElementTree.SubElement(test, tag, message=safe(message))
    if tag != "skipped":
        element.set("type", case["verdict"])
        element.text = "\n".join(map(safe, _account(results, rule, case)))
    return test


def _element(results: Results, case: Case) -> tuple[str | None, str]:
    """The tag and message. What does not count toward the exit status is only skipped."""
    verdict, reason = case["verdict"], case["reason"]
    tag = ELEMENTS.get(verdict)
    if gate := results.get("baseline"):
        if case["id"] in gate["known"]:
            return "skipped", f"known {verdict}: {gate['known'][case['id']] or reason}"
        if change := gate["changed"].get(case["id"]):
            why = reason if verdict in ADVERSE else "update the baseline"
            return "error" if tag == "error" else "failure", f"{change}: {why}"
    elif verdict == "warn" and "--strict" in results["invocation"]["options"]:
        tag = "failure"
    elif verdict == "inconclusive" and case.get("charged_to"):
        tag = "skipped"
    return tag, f"{verdict}: {reason}" if tag == "skipped" else reason


def _account(results: Results, rule: Rule, case: Case) -> list[str]:
    lines = [f"rule      {outline.level(rule)}, {outline.source(rule)}: {rule['text']}",
             f"expected  {case['expected']}"]
    for item in case["evidence"]:
        if item["decisive"]:
            frame = f"   frame {item['frame']}" if item["frame"] else ""
            lines.append(f"{item['direction']:<10}{item['summary']}{frame}")
    return [*lines, f"again     {outline.command_to_repeat(results, case['id'])}"]
