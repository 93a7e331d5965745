"""The implementation report: measured answers, in the order of the documents' sections."""

import re
from dataclasses import dataclass, field

from . import outline, templating
from .results import Results

NHC_DRAFT = "draft-ietf-idr-nhc-01"
NHC_SECTIONS = {
    "1": "Introduction", "2.1": "Encoding", "2.2": "Sending the NHC",
    "2.2.1": "Link-Local-Only Next Hops", "2.2.2": "Aggregation",
    "2.2.3": "When Next Hop Resolution is Irrelevant to Forwarding", "2.3": "Receiving the NHC",
    "2.4": "Attribute Error Handling", "2.5": "Anycast Next Hops", "3.1": "Encoding of the BGPID",
    "3.2": "Sending the BGPID", "3.2.1": "Aggregation of the BGPID", "3.3": "Receiving the BGPID",
    "3.3.1": "Not Receiving the BGPID", "3.4": "BGPID Error Handling",
}
ANSWERS = {"pass": "yes", "fail": "no", "warn": "no"}
NOT_TESTED = "not tested"


@dataclass
class Section:
    number: str
    title: str
    rules: list[outline.RuleOutline] = field(default_factory=list)


def render(results: Results) -> str:
    return templating.render("implementation.md", results=results, documents=_documents(results),
                             answer=lambda rule: ANSWERS.get(rule["verdict"], NOT_TESTED))


def _documents(results: Results) -> dict[str, list[Section]]:
    """The NHC draft first, then other drafts, then RFCs. A rule stands under its first section."""
    sections: dict[tuple[str, str], Section] = {}
    for entry in outline.rules(results):
        document, number = entry.rule["document"], entry.rule["section"].split(",")[0].strip()
        title = NHC_SECTIONS.get(number, "") if document == NHC_DRAFT else ""
        sections.setdefault((document, number), Section(number, title)).rules.append(entry)
    documents: dict[str, list[Section]] = {}
    for document, number in sorted(sections, key=lambda place: _position(*place)):
        documents.setdefault(document, []).append(sections[document, number])
    return documents


def _position(document: str, section: str) -> tuple[object, ...]:
    numbers = [int(digits) for digits in re.findall(r"\d{1,9}", section)]
    is_appendix = not section[:1].isdigit()
    return document != NHC_DRAFT, document.startswith("RFC"), document, is_appendix, numbers
