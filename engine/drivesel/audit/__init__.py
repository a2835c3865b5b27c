"""Records, the log and replay."""
