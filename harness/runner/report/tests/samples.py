"""Small results, made to order."""

import json

from harness.runner.report import outline, results

# An UPDATE for 198.18.3.0/24 via 192.0.2.2, whose NHC names the next hop 192.0.2.{}.
UPDATE = ("ff" * 16 + "003a02" "0000001f" "40010100" "400200" "400304c0000202"
          "c0270e" "00010104c00002{:02x}" "ff7800026162" "18c61203")
HOSTILE = "<script>alert(1)</script> ]]> & \"q\" | `c` *b* [l](http://x.example) \x1b[31m\n# h é"


def message(direction, peer, frame, header, decisive=True):
    return {"direction": direction, "peer": peer, "kind": "update", "frame": frame,
            "time": frame / 1000, "hex": UPDATE.format(header), "as4": True, "decisive": decisive,
            "summary": f"198.18.3.0/24 via 192.0.2.2, NHC{{192.0.2.{header}; 65400=6162}}"}


def case(case_id, verdict, **more):
    exchange = [message("sent", "client-in", 80, 2, False), message("sent", "client-in", 88, 3),
                message("seen", "client-out", 91, 2)]
    return {"id": case_id, "rule": case_id.split("/")[0], "verdict": verdict,
            "reason": f"why {verdict}", "expected": "the route, without that NHC",
            "evidence": exchange, **more}


def rule(rule_id, verdict, **more):
    return {"id": rule_id, "level": "SHOULD" if verdict == "warn" else "MUST", "verdict": verdict,
            "document": "draft-ietf-idr-nhc-01", "section": "2.3", "text": "does right", **more}


def write_run(folder, cases, rules=(), **more):
    """Writes a result folder. Rules that are not given take the worst verdict of their cases."""
    by_id = {entry["id"]: entry for entry in rules}
    for rule_id in dict.fromkeys(entry["rule"] for entry in cases):
        verdicts = [entry["verdict"] for entry in cases if entry["rule"] == rule_id]
        by_id.setdefault(rule_id, rule(rule_id, outline.worst(verdicts)))
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "results.json").write_text(json.dumps({
        "format": 1, "device": {"name": "router", "version": "1.0"},
        "rules": list(by_id.values()), "cases": cases, **more}))
    return folder


def run(folder, cases, rules=(), **more):
    return results.load(write_run(folder, cases, rules, **more))


def hostile_run(folder):
    """A result folder with markup in every text that a device or a profile can set."""
    evidence = [{**message(direction, HOSTILE, 7, 3), "summary": HOSTILE}
                for direction in ("sent", "seen")]
    return write_run(
        folder, [case("nhc.a/b/c", "fail", reason=HOSTILE, expected=HOSTILE, evidence=evidence)],
        [rule("nhc.a", "fail", text=HOSTILE, reason=HOSTILE)],
        device={"name": HOSTILE, "version": "v" + HOSTILE}, invocation={"device": HOSTILE},
        problems=[{"text": HOSTILE}], notes=[HOSTILE], bed={"peers": [{"name": HOSTILE}]})
