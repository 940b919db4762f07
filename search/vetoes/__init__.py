"""Tests that reject triggers which are not bursts, one to a file."""
