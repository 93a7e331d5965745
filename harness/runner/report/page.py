"""report.html."""

from collections.abc import Collection

from . import outline, templating
from .results import Results

FILE_NAME = "report.html"


def render(results: Results, expand: Collection[str] = ()) -> str:
    return templating.render("report.html", results=results, suites=outline.suites(results))
