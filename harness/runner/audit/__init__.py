"""The runner's part of `nhcspec audit`: calling the harness, adding up, and printing."""
