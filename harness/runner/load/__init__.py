"""The runner's side of a load test: measuring the device, and presenting the results."""
