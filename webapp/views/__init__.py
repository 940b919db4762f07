"""The site's pages, one module each. They read through the read-only login."""
