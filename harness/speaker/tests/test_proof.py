"""Proof that the suite blames each fault of the reference speaker, and nothing else.

By default every variation, and the first fault of each rule, meets the whole suite.
`make proof` sets NHCSPEC_PROOF=all, and then every fault does.
"""

import os
from concurrent.futures import ProcessPoolExecutor

import pytest

from harness.runner import programs
from harness.runner.tests.runs import needs_namespaces
from harness.speaker.tests.trials import WHOLE_SUITE, Trial

QUIRKS = programs.speaker_quirks()
FAULTS = {fault["name"]: fault for fault in QUIRKS["faults"]}
BLAME = ("fail", "warn")

# A run spends about half of its time waiting.
RUNS_AT_ONCE = min(2 * len(os.sched_getaffinity(0)), 8)

# What a speaker that never sends an NHC would seem to get right.
DISCARD_RULES = {"nhc.mismatch-discard", "nhc.malformed-discard", "nhc.no-flowspec",
                 "nhc.bad-tlv-removed", "nhc.new-next-hop", "nhc.receive-control",
                 "bgpid.mismatch-discard", "bgpid.missing-discard", "bgpid.collision",
                 "bgpid.bad-length", "elc.discard-unlabeled", "elc.bad-length", "nnhn.bad-length"}

# docs/reference-speaker.md says why no case can catch these.
BEYOND_THE_SUITE = {"one-in-a-million", "aggregate-never-revised", "nhc-change-unnoticed"}


def chosen_faults():
    faults = [fault for name, fault in FAULTS.items() if name not in BEYOND_THE_SUITE]
    if os.environ.get("NHCSPEC_PROOF") == "all":
        return faults
    first_of_rule = {}
    for fault in faults:
        first_of_rule.setdefault(fault["rule"], fault)
    return list(first_of_rule.values())


def each(quirks):
    return pytest.mark.parametrize("quirk", quirks, ids=lambda quirk: quirk["name"])


@pytest.fixture(scope="module")
def trials(request):
    """A future for the quirk of each selected test, so that several labs run at once."""
    quirks = [item.callspec.params["quirk"] for item in request.session.items
              if item.module is request.module and "trials" in item.fixturenames]
    pool = ProcessPoolExecutor(RUNS_AT_ONCE)
    yield {quirk["name"]: pool.submit(Trial, quirk) for quirk in quirks}
    pool.shutdown(cancel_futures=True)


@needs_namespaces
@each(chosen_faults())
def test_a_fault_is_blamed_on_its_rule_and_no_innocent_one(quirk, trials):
    trial = trials[quirk["name"]].result()
    blamed = trial.rules(*BLAME)
    assert quirk["rule"] in blamed, trial.reasons({quirk["rule"], *blamed})
    innocent = blamed - {quirk["rule"], *quirk["also"]}
    assert not innocent, trial.reasons(innocent)


@needs_namespaces
@each(QUIRKS["variations"])
def test_a_legal_variation_is_judged_in_full_and_fails_nothing(quirk, trials):
    trial = trials[quirk["name"]].result()
    wrong = trial.rules(*BLAME, "inconclusive")
    assert not wrong, trial.reasons(wrong)


@needs_namespaces
def test_variations_fail_nothing_together():
    names = {"shuffles", "sends-twice", "withdraws-before-replacing", "attributes-backwards",
             "always-multiprotocol", "extended-length", "link-local-after-zero", "keeps-empty",
             "sorts", "removes-duplicates", "always-bgpid", "derives-mnh", "no-extended-messages"}
    quirks = [quirk for quirk in QUIRKS["variations"] if quirk["name"] in names]
    assert len(quirks) == len(names)
    trial = Trial(*quirks)
    wrong = trial.rules(*BLAME, "inconclusive")
    assert not wrong, trial.reasons(wrong)


@needs_namespaces
def test_stripping_every_nhc_passes_no_discard_rule():
    trial = Trial(FAULTS["strips-every-nhc"])
    judged = DISCARD_RULES - trial.rules("inconclusive")
    assert not judged, trial.reasons(judged)


def test_over_loopback_the_plain_speaker_fails_nothing_and_a_fault_is_found():
    assert not Trial(loopback=True).rules(*BLAME, "inconclusive")
    trial = Trial(FAULTS["mismatch-kept-partial"], loopback=True)
    assert trial.rules(*BLAME) == {"nhc.mismatch-discard"}


def test_every_testable_requirement_has_a_fault_and_faults_name_real_rules():
    rules = programs.call(programs.GENERATOR, "list", WHOLE_SUITE)["rules"]
    required = {rule["id"] for rule in rules
                if rule["level"] != "MAY" and not rule.get("untestable")}
    assert {fault["rule"] for fault in chosen_faults()} == required
    assert {rule for fault in FAULTS.values() for rule in fault["also"]} <= required
