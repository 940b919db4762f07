"""Spectra, responses and template banks."""
