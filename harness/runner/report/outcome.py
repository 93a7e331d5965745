"""What a run comes to as a whole."""

from ..errors import EXIT_FAILED, EXIT_OK, EXIT_UNJUDGED
from ..plural import counted
from .results import Results


def exit_status(results: Results, strict: bool) -> int:
    """The status of a run without a baseline. With `strict`, a broken SHOULD is a failure."""
    verdicts = {rule["verdict"] for rule in results["rules"]}
    if "fail" in verdicts or (strict and "warn" in verdicts):
        return EXIT_FAILED
    if "inconclusive" in verdicts or results["problems"] or not results["complete"]:
        return EXIT_UNJUDGED
    return EXIT_OK


def conclusion(results: Results) -> tuple[str, str]:
    """The verdict of the whole run, and a sentence that claims no more than was measured."""
    verdicts = [rule["verdict"] for rule in results["rules"]]
    status = exit_status(results, strict=False)
    if status == EXIT_FAILED:
        return "fail", f"Breaks {counted(verdicts.count('fail'), 'MUST rule')}"
    if not results["complete"]:
        return "inconclusive", "The run did not finish"
    if "inconclusive" in verdicts:
        unjudged = counted(verdicts.count("inconclusive"), "rule")
        return "inconclusive", f"No MUST rule broken, but {unjudged} could not be judged"
    if status == EXIT_UNJUDGED:
        return "inconclusive", "No MUST rule broken, but the test bed had problems"
    if "warn" in verdicts:
        broken = counted(verdicts.count("warn"), "SHOULD rule")
        return "warn", f"No MUST rule broken, but departs from {broken}"
    if "pass" not in verdicts:
        return "not-applicable", "None of the selected rules applies"
    return "pass", f"Passes the {counted(verdicts.count('pass'), 'rule')} tested"
