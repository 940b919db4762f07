"""The Poisson matched filter: background, scan, drift, calibration and clustering."""
