"""What report.html holds, short of how it looks."""

import re

from harness.runner.report import page
from harness.runner.report.page import exhibits, ladder
from harness.runner.report.tests.samples import case, message, run, write_run
from harness.runner.tests.support import nhcspec

ROUTE = "18c61203"
ORIGIN, LOCAL_PREF = "40010100", "40050400000064"


def update(direction, *attributes):
    block = "".join(attributes)
    body = f"0000{len(block) // 2:04x}{block}{ROUTE}"
    return {**message(direction, "peer", 1, 2),
            "hex": "ff" * 16 + f"{19 + len(body) // 2:04x}02{body}"}


def nhc(*tlvs, flags="d0"):
    value = "00010104c0000202" + "".join(tlvs)
    return f"{flags}27{len(value) // 2:04x}{value}"


def rows_of(sent, seen):
    shown = exhibits.prepare([case("r/c", "fail", evidence=[sent, seen])], None)
    return shown["r/c"].rows


def marked(rows, side):
    return [(row.name, digits) for row in rows if getattr(row, side)
            for digits, differs in getattr(row, side).runs if differs]


def test_added_and_reordered_attributes_do_not_shift_the_marks():
    rows = rows_of(update("sent", ORIGIN, nhc("ff7800026162")),
                   update("seen", nhc("ff7800026163", flags="f0"), LOCAL_PREF, ORIGIN))
    assert marked(rows, "sent") == [("Flags", "d0"), ("Value", "62")]
    assert marked(rows, "seen") == [("Flags", "f0"), ("Value", "63"),
                                    ("Attribute 5 (LOCAL_PREF)", "40 05 04 00 00 00 64")]


def test_a_lost_characteristic_is_marked_among_hundreds_and_its_neighbours_are_not():
    tlvs = [f"{code:04x}0000" for code in range(1000, 1300)]
    rows = rows_of(update("sent", nhc(*tlvs)), update("seen", nhc(*tlvs[:200], *tlvs[201:])))
    assert [digits for name, digits in marked(rows, "sent") if name == "Code"] == ["04 b0"]
    assert len(rows) < 40


def test_a_difference_deep_in_a_long_value_is_shown():
    rows = rows_of(*(update(side, nhc("ff780400" + "00" * 900 + byte + "00" * 123))
                     for side, byte in (("sent", "01"), ("seen", "02"))))
    assert marked(rows, "seen") == [("Value", "02")]


def test_a_malformed_nhc_is_shown_beside_a_closed_session():
    close = {**message("seen", "peer", 2, 2), "kind": "close", "hex": ""}
    rows = rows_of(update("sent", nhc("ff7800056162")), close)
    assert [row.sent.problem for row in rows if row.sent.problem] == ["overruns by 3 bytes"]
    assert not marked(rows, "sent")


def test_a_long_ladder_keeps_its_decisive_steps():
    evidence = [message("sent", "in", 1, 2), *(message("seen", "out", frame, 2, decisive=False)
                                               for frame in range(2, 100))]
    diagram = ladder.build(evidence)
    assert diagram.lanes == ["in", None, "out"]
    assert diagram.steps[0].item["frame"] == 1 and diagram.steps[0].start < diagram.steps[0].end
    assert len(diagram.steps) + diagram.left_out == len(evidence)


def test_thousands_of_failures_are_all_named_on_a_small_page(tmp_path):
    cases = [case(f"r.a/c{group}/v{value}", "fail") for group in range(20) for value in range(100)]
    html = page.render(run(tmp_path, cases))
    assert {entry["id"] for entry in cases} <= set(re.findall(r' id="([^"]+)"', html))
    assert all(f'<article id="r.a/c{group}/v0"' in html for group in range(20))
    assert len(html) < 1_000_000


def test_report_shows_the_cases_asked_for(tmp_path):
    folder = write_run(tmp_path / "a run", [case("r.a/c/x", "pass"), case("r.a/d/x", "pass")])
    assert nhcspec("report", folder, "r.a/c").returncode == 0
    assert re.findall('<article id="(.*)"', (folder / "report.html").read_text()) == ["r.a/c/x"]
    assert nhcspec("report", folder, "r.b").returncode == 2


def test_report_leaves_an_edited_file_alone(tmp_path):
    folder = write_run(tmp_path, [case("r.a/c/x", "pass")])
    assert nhcspec("report", folder).returncode == 0
    (folder / "implementation.md").write_text("my notes")
    assert nhcspec("report", folder).returncode == 2
    assert (folder / "implementation.md").read_text() == "my notes"
