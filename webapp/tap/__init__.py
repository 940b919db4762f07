"""The IVOA Table Access Protocol, version 1.1, at /tap. docs/tap.md describes it."""
