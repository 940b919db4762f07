"""Reviewers and the log of their judgements."""
