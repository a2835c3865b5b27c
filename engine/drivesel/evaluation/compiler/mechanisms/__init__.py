"""The code of each mechanism. `emit` gives the lines that set the variables `value` and `match_`."""
