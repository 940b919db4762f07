"""Follow-ups of outside events: what is asked, which files answer it, and storing the answer."""
