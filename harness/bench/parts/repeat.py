"""The same verdicts under load

The whole suite, 20 times in a row against each device. The two series run at once, beside a busy
loop for each core. Every case must get the same verdict every time.
"""

import os
import subprocess
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

from ..measuring import Figure
from ..runs import Run, run_suite

RUNS = 20
DEVICES = ("reference", "frr")
BUSY_LOOP = ["setpriv", "--pdeathsig", "KILL", "sh", "-c", "while :; do :; done"]


def measure(work: Path) -> Iterator[Figure]:
    def series(device: str) -> list[Run]:
        return [run_suite(device, work / device) for _ in range(RUNS)]

    with ExitStack() as stack, ThreadPoolExecutor(len(DEVICES)) as pool:
        for _ in os.sched_getaffinity(0):
            stack.callback(stack.enter_context(subprocess.Popen(BUSY_LOOP)).kill)
        yield from map(_agreement, pool.map(series, DEVICES))


def _agreement(runs: list[Run]) -> Figure:
    cases = {case for run in runs for case in run.verdicts}
    varied = sorted(case for case in cases if len({run.verdicts.get(case) for run in runs}) > 1)
    example = f", such as `{varied[0]}`" if varied else ""
    return Figure(f"{runs[0].device}, {len(runs)} runs",
                  f"{len(varied):,} of {len(cases):,} cases varied{example}", "none", not varied)
