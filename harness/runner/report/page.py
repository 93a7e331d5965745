"""report.html."""

from collections.abc import Sequence

from . import outline, templating
from .results import Results

FILE_NAME = "report.html"


def render(results: Results, expand: Sequence[str] = ()) -> str:
    return templating.render("report.html", results=results, suites=outline.suites(results))
