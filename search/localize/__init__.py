"""Sky and spectrum posteriors, durations and light curves."""
