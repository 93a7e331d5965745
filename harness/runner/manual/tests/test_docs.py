"""The docs against the suites."""

import json
import re

from harness.runner import paths
from harness.runner.manual import rules
from harness.runner.tests.support import nhcspec

DOCS = paths.ROOT / "docs"
PAGES = [paths.ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def test_the_rules_page_is_current():
    assert (DOCS / "rules.md").read_text() == rules.render(), "run 'make docs'"


def test_the_keyword_map_names_exactly_the_rules_of_the_three_drafts():
    listed = json.loads(nhcspec("list", "--json").stdout)["rules"]
    named = set(re.findall(r"`((?:nhc|bgpid|elc|mnh)\.[a-z0-9-]+)`",
                           (DOCS / "keywords.md").read_text()))
    assert named == {rule["id"] for rule in listed if rule["suite"] not in ("base", "nnhn")}


def test_the_readme_lists_every_page_and_every_link_leads_somewhere():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
    for page in PAGES:
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_example_of_a_case_runs_from_a_folder_of_ones_own(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", (DOCS / "writing-cases.md").read_text(), re.S)
    suite = tmp_path / "my cases"
    suite.mkdir()
    (suite / "mine.yaml").write_text(example[1])
    run = nhcspec("run", "reference", "--suite", suite, "*/my-*", "--out", tmp_path / "out")
    assert run.returncode == 0, run.stdout + run.stderr
    cases = json.loads((tmp_path / "out" / "results.json").read_text())["cases"]
    assert [case["verdict"] for case in cases] == ["pass"] * 8
