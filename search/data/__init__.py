"""GBM files, times, attitude, data quality and mock data."""
