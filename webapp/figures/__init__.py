"""Bokeh figures: plain values in, named plots out. Nothing here reads the database."""
