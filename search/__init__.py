"""The science: arrays in, records out. No SQL and no Django."""
