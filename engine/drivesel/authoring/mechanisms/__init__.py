"""One file for each mechanism of a rule: what `check`, coverage and `diff` know of it."""
