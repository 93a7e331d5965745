"""A load's results on the terminal."""

from collections.abc import Iterator

from ..report import outline
from ..report.outcome import counted
from ..report.results import device_label
from ..results_text import INDENT, TAGS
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
        yield (f"{styled(*TAGS[finding['verdict']])}  "
               + safe(f"{finding['rule']}  {outline.level(finding)}, {outline.source(finding)}  "
                      f"({counted(finding['count'], 'route')})"))
        yield safe(f"{INDENT}sent      {example['sent']['summary']}")
        yield safe(f"{INDENT}expected  {finding['expected']}")
        yield safe(f"{INDENT}seen      {example['seen']['summary']}   at {example['peer']}")
        yield ""
    for name, meaning in summary.MISSING.items():
        if prefixes := results["examples"].get(name):
            more = ", ..." if results["routes"][name] > MOST_PREFIXES else ""
            yield (f"{meaning.capitalize()}{summary.kinds_text(results, name)}: "
                   f"{', '.join(prefixes[:MOST_PREFIXES])}{more}")
    for problem in results["problems"]:
        peer = f"{problem['peer']}: " if problem["peer"] else ""
        yield f"{styled('PROBLEM', 'cyan')}  {safe(peer + problem['text'])}"
    yield from map(safe, summary.remarks(results))
    verdict, sentence = summary.conclusion(results)
    yield f"{styled(*TAGS[verdict])}  {sentence}"
