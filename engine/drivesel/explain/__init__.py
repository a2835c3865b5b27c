"""An outcome in words, JSON and pictures."""
