# A shell command, run from this file's folder inside the device's network namespace. {sheet} is
# the path of a JSON file that lists the peers: see `nhcspec sheet THIS-FILE --json`. The command
# must configure the device from it, listen on its port, and stay in the foreground.
start: ./launch-my-router {sheet}
