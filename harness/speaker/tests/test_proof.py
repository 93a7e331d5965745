"""Proof that the suite blames each fault of the reference speaker, and nothing else.

By default every variation, and the first fault of each rule, meets the whole suite.
`make proof` sets NHCSPEC_PROOF=all, and then every fault does.
"""

import io
import json
import os
from collections import defaultdict

import pytest

from harness.runner import paths, programs
from harness.runner.lab.conductor import conduct
from harness.runner.lab.testbed import open_testbed
from harness.runner.profile import Profile
from harness.runner.progress import Progress
from harness.runner.tests.runs import needs_namespaces, write_profile

QUIRKS = programs.speaker_quirks()
WHOLE_SUITE = {"suites": [paths.SUITES], "select": []}
BLAME = ("fail", "warn")

# What a speaker that never sends an NHC would seem to get right.
DISCARD_RULES = ["nhc.mismatch-discard", "nhc.malformed-discard", "nhc.no-flowspec",
                 "bgpid.mismatch-discard", "bgpid.missing-discard", "bgpid.collision",
                 "bgpid.bad-length", "elc.discard-unlabeled", "nnhn.bad-length"]

# docs/reference-speaker.md says why no case can catch these.
BEYOND_THE_SUITE = {"one-in-a-million", "aggregate-never-revised", "nhc-change-unnoticed"}


def chosen_faults():
    faults = [fault for fault in QUIRKS["faults"] if fault["name"] not in BEYOND_THE_SUITE]
    if os.environ.get("NHCSPEC_PROOF") == "all":
        return faults
    return list({fault["rule"]: fault for fault in reversed(faults)}.values())[::-1]


def each(argument, quirks):
    return pytest.mark.parametrize(argument, quirks, ids=lambda quirk: quirk["name"])


class Trial:
    """The whole suite against the speaker, without the reports that a run would write."""

    def __init__(self, folder, options=(), without=(), loopback=False):
        plain = Profile.load("reference").settings
        file = write_profile(folder, start=plain["start"], families=plain["families"],
                             claims=[claim for claim in plain["claims"] if claim not in without])
        with open_testbed(Profile.load(str(file), options), folder / "log", loopback) as testbed:
            request = {**WHOLE_SUITE, "out": folder}
            self.results = conduct(testbed, "run", request, Progress(io.StringIO())).results
        assert self.results["complete"], json.dumps(self.results["problems"])
        self.verdicts = {rule["id"]: rule["verdict"] for rule in self.results["rules"]}

    def rules(self, *verdicts):
        return {rule for rule, verdict in self.verdicts.items() if verdict in verdicts}

    def reasons(self, rules, *verdicts):
        """One case of each of these rules, for an assertion's message."""
        found = defaultdict(list)
        for case in self.results["cases"]:
            if case["rule"] in rules and case["verdict"] in verdicts:
                found[case["rule"]].append(f"{case['id']}: {case['reason']}")
        return "\n".join(f"{cases[0]} (1 of {len(cases)})" for cases in found.values())


@needs_namespaces
@each("fault", chosen_faults())
def test_a_fault_is_blamed_on_its_rule_and_no_innocent_one(fault, tmp_path):
    trial = Trial(tmp_path, ["--fault", fault["name"]], fault["without"])
    blamed = trial.rules(*BLAME)
    assert fault["rule"] in blamed, f"{trial.verdicts[fault['rule']]}; blamed: {sorted(blamed)}"
    innocent = blamed - {fault["rule"], *fault["also"]}
    assert not innocent, trial.reasons(innocent, *BLAME)


@needs_namespaces
@each("variation", QUIRKS["variations"])
def test_a_legal_variation_is_judged_in_full_and_fails_nothing(variation, tmp_path):
    trial = Trial(tmp_path, ["--variation", variation["name"]], variation["without"])
    wrong = trial.rules(*BLAME, "inconclusive")
    assert not wrong, trial.reasons(wrong, *BLAME, "inconclusive")


@needs_namespaces
def test_stripping_every_nhc_passes_no_discard_rule(tmp_path):
    trial = Trial(tmp_path, ["--fault", "strips-every-nhc"])
    assert {rule: trial.verdicts[rule] for rule in DISCARD_RULES} == dict.fromkeys(
        DISCARD_RULES, "inconclusive")


def test_over_loopback_the_plain_speaker_fails_nothing_and_a_fault_is_found(tmp_path):
    trial = Trial(tmp_path, loopback=True)
    assert not trial.rules(*BLAME, "inconclusive")
    trial = Trial(tmp_path, ["--fault", "mismatch-kept-partial"], loopback=True)
    assert trial.rules(*BLAME) == {"nhc.mismatch-discard"}


def test_every_testable_requirement_has_a_fault_and_faults_name_real_rules():
    rules = programs.call(programs.GENERATOR, "list", WHOLE_SUITE)["rules"]
    required = {rule["id"] for rule in rules
                if rule["level"] != "MAY" and not rule.get("untestable")}
    assert {fault["rule"] for fault in chosen_faults()} == required
    assert {rule for fault in QUIRKS["faults"] for rule in fault["also"]} <= required
