"""The report of an audit, as `--json` prints it: the sum of those of its inputs."""

from ..errors import EXIT_FAILED, EXIT_OK, EXIT_UNJUDGED, EXIT_USAGE
from .inputs import Fields

FORMAT = 1
CLASSES = ("usable", "stale", "malformed", "unverifiable")
COUNTS = ("updates", "table_entries", "unclassed_nhc", "mnh", "attribute_28")
CLASSED_COUNTS = ("nhc", "table_nhc")


def empty() -> Fields:
    return {"format": FORMAT, **dict.fromkeys(COUNTS, 0),
            **{name: dict.fromkeys(CLASSES, 0) for name in CLASSED_COUNTS},
            "findings": [], "unreadable": [], "peers": [], "inputs": []}


def add(report: Fields, name: str, part: Fields) -> None:
    """Adds the harness's report on one input."""
    for peer in part["peers"]:
        for count in COUNTS:
            report[count] += peer[count]
        for count in CLASSED_COUNTS:
            for nhc_class in CLASSES:
                report[count][nhc_class] += peer[count][nhc_class]
    ordered = {
        "peers": sorted(part["peers"], key=_by_address),
        "findings": sorted(part["findings"], key=lambda item: (item["frame"], item["rule"])),
        "unreadable": sorted(part["unreadable"], key=_first_frame),
    }
    for section, items in ordered.items():
        report[section] += [{"input": name, **item} for item in items]
    totals = {count: sum(peer[count] for peer in part["peers"])
              for count in ("updates", "table_entries")}
    report["inputs"].append({"input": name, "error": None, **part["input"], **totals})


def add_failure(report: Fields, name: str, cause: str) -> None:
    """Notes an input of which nothing could be read."""
    report["inputs"].append({"input": name, "error": cause})


def _first_frame(cause: Fields) -> int:
    return int(cause["examples"][0]["frame"])


def _by_address(peer: Fields) -> list[tuple[int, str]]:
    return [(len(text), text) for text in (peer[end] or "" for end in ("peer", "to"))]


def exit_status(report: Fields) -> int:
    if any(source["error"] for source in report["inputs"]):
        return EXIT_USAGE
    if report["findings"]:
        return EXIT_FAILED
    return EXIT_UNJUDGED if report["unreadable"] else EXIT_OK
