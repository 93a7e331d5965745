"""`python3 -m harness.runner.manual man|bash|rules` prints one of the three."""

import sys

from ..cli import COMMANDS, build_parsers
from . import bash, man, rules

if sys.argv[1] == "rules":
    sys.stdout.write(rules.render())
else:
    render = {"man": man.render, "bash": bash.render}[sys.argv[1]]
    sys.stdout.write(render(*build_parsers(COMMANDS)))
