"""How real a candidate is, what kind it is, and what the search can see."""
