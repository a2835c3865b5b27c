"""A list of cases in, a list of results out."""
