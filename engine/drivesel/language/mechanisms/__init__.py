"""One file for each mechanism of a rule: its keys in YAML, what they resolve to, and how."""
