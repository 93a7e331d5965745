"""`python3 -m harness.runner.manual man|bash` prints one of the two."""

import sys

from ..cli import COMMANDS, build_parsers
from . import bash, man

sys.stdout.write({"man": man.render, "bash": bash.render}[sys.argv[1]](*build_parsers(COMMANDS)))
