"""The site's pages, one module each. All of them read through the read-only login."""
