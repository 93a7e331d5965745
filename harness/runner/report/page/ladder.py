"""A case's exchange as a ladder diagram: senders on the left, the device, then observers."""

from dataclasses import dataclass

from ..results import Evidence

STEP_LIMIT = 14


@dataclass
class Step:
    """An arrow. Its ends are percentages of the diagram's width."""

    item: Evidence
    start: float
    end: float


@dataclass
class Ladder:
    """A lane is a peer's name, or None for the device."""

    lanes: list[str | None]
    steps: list[Step]
    left_out: int


def build(evidence: list[Evidence]) -> Ladder:
    items = _most_telling(evidence)
    senders = dict.fromkeys(item["peer"] for item in items if item["direction"] == "sent")
    observers = dict.fromkeys(item["peer"] for item in items if item["peer"] not in senders)
    lanes = [*senders, None, *observers]
    centre = {lane: round((index + 0.5) * 100 / len(lanes), 1) for index, lane in enumerate(lanes)}
    steps = [Step(item, centre[item["peer"]], centre[None]) if item["direction"] == "sent"
             else Step(item, centre[None], centre[item["peer"]]) for item in items]
    return Ladder(lanes, steps, len(evidence) - len(items))


def _most_telling(evidence: list[Evidence]) -> list[Evidence]:
    """Of a long exchange: the decisive messages, then the others of their peers, latest first."""
    peers = {item["peer"] for item in evidence if item["decisive"]}
    ranked = sorted(enumerate(evidence), reverse=True,
                    key=lambda entry: (entry[1]["decisive"], entry[1]["peer"] in peers, entry[0]))
    return [evidence[index] for index in sorted(index for index, _ in ranked[:STEP_LIMIT])]
