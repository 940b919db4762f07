"""Where a trigger came from, and its spectrum, brightness and duration."""
