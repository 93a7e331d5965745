"""A load's results as one self-contained page, with plots in SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..report import templating
from . import summary
from .summary import Results

Point = tuple[float, float]

MOST_TICKS = 5
RATE_WINDOWS = 60


@dataclass(frozen=True)
class Axis:
    """It runs from 0 to `top`. A tick is its place, in percent, and its label."""

    top: float
    ticks: list[tuple[float, str]]


@dataclass(frozen=True)
class Plot:
    """Each curve is its name and its points, in percent from the top left."""

    title: str
    across_label: str
    across: Axis
    up: Axis
    curves: dict[str, str]


def render(results: Results) -> str:
    verdict, sentence = summary.conclusion(results)
    return templating.render(
        "load.html", results=results, verdict=verdict, sentence=sentence, plots=_plots(results),
        facts=list(summary.facts(results)), remarks=list(summary.remarks(results)),
        missing={name: meaning + summary.kinds_text(results, name)
                 for name, meaning in summary.MISSING.items()})


def _short(value: float) -> str:
    for size, suffix in ((1e9, " G"), (1e6, " M"), (1e3, " k")):
        if value >= size:
            return f"{value / size:g}{suffix}"
    return f"{value:g}"


def axis(largest: float) -> Axis:
    """With ticks at round numbers."""
    largest = largest or 1
    unit = 10.0 ** math.floor(math.log10(largest / MOST_TICKS))
    step = next(unit * factor for factor in (1, 2, 5, 10) if largest / unit <= factor * MOST_TICKS)
    count = math.ceil(largest / step - 1e-9)
    return Axis(step * count, [(100 * at / count, _short(at * step)) for at in range(count + 1)])


def _plot(title: str, curves: dict[str, Sequence[Point]], across_label: str = "seconds",
          across: Axis | None = None) -> Plot:
    points = [point for curve in curves.values() for point in curve]
    across = across or axis(max(x for x, _ in points))
    up = axis(max(y for _, y in points))
    return Plot(title, across_label, across, up, {
        name: " ".join(f"{100 * x / across.top:.2f},{100 - 100 * y / up.top:.2f}" for x, y in curve)
        for name, curve in curves.items()})


def _rates(counts: Sequence[Point]) -> list[Point]:
    """As steps, over windows wide enough to smooth out the device's batches."""
    steps: list[Point] = []
    start, before = counts[0]
    for time, count in counts[1:]:
        if time - start > counts[-1][0] / RATE_WINDOWS or time == counts[-1][0] > start:
            rate = (count - before) / (time - start)
            steps += [(start, rate), (time, rate)]
            start, before = time, count
    return steps or [(start, 0)]


def _plots(results: Results) -> list[Plot]:
    samples = results["samples"]
    if not samples:
        return []
    sent, seen, memory = ([(sample["seconds"], sample[key]) for sample in samples
                           if sample[key] is not None] for key in ("sent", "seen", "memory_bytes"))
    plots = [_plot("Prefixes so far", {"re-advertised": seen, "sent": sent}),
             _plot("Prefixes re-advertised a second", {"re-advertised": _rates(seen)})]
    if latency := results["latency"]:
        last = len(latency) - 1
        shares = Axis(last, [(100 * at / last, f"{entry['percent']:g}")
                             for at, entry in enumerate(latency)])
        times = [(at, entry["ms"]) for at, entry in enumerate(latency)]
        plots.append(_plot("Latency, in milliseconds", {"latency": times}, "percentile", shares))
    if memory:
        plots.append(_plot("The device's resident memory, in bytes", {"memory": memory}))
    return plots
