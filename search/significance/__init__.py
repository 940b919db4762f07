"""Slides, simulation, injections, false-alarm rates, p_astro and classes."""
