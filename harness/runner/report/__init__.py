"""What is made of a run's results: the exit status, reports, baselines and the matrix."""
