"""A load's results on the terminal."""

from collections.abc import Iterator

from ..finding_text import labelled, tag
from ..plural import counted
from ..report import outline
from ..report.results import device_label, problem_text
from ..terminal import safe, styled
from . import summary
from .summary import Results

MOST_PREFIXES = 3


def lines(results: Results) -> Iterator[str]:
    yield styled(safe(f"{device_label(results)} ({results['device']['bed']}) under load"), "bold")
    for label, text in summary.facts(results):
        yield safe(f"  {label:<12} {text}")
    yield ""
    for finding in results["findings"]:
        example = finding["examples"][0]
        yield (f"{tag(finding['verdict'])}  "
               + safe(f"{finding['rule']}  {outline.level(finding)}, {outline.source(finding)}  "
                      f"({counted(finding['count'], 'route')})"))
        yield labelled("sent", example["sent"]["summary"])
        yield labelled("expected", finding["expected"])
        yield labelled("seen", f"{example['seen']['summary']}   at {example['peer']}")
        yield ""
    for name, meaning in summary.MISSING.items():
        if prefixes := results["examples"].get(name):
            more = ", ..." if results["routes"][name] > MOST_PREFIXES else ""
            yield (f"{meaning.capitalize()}{summary.kinds_text(results, name)}: "
                   f"{', '.join(prefixes[:MOST_PREFIXES])}{more}")
    for problem in results["problems"]:
        yield f"{styled('PROBLEM', 'cyan')}  {safe(problem_text(problem))}"
    yield from map(safe, summary.remarks(results))
    verdict, sentence = summary.conclusion(results)
    yield f"{tag(verdict)}  {sentence}"
