"""Baselines: the outcome of each case in one run, against which later runs are compared."""

from .comparison import Comparison, compare
from .model import Baseline, Known, record
from .reading import load
from .writing import render

__all__ = ["Baseline", "Comparison", "Known", "compare", "load", "record", "render"]
