"""Runs: what is searched, on which workers, and how the results are stored and resumed."""
