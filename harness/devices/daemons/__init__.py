"""One module per daemon: how to write its configuration from a sheet, and how to start it."""

from . import bird, frr, gobgp, openbgpd

DAEMONS = {
    "bird": bird.DAEMON,
    "frr": frr.DAEMON,
    "gobgp": gobgp.DAEMON,
    "openbgpd": openbgpd.DAEMON,
}
