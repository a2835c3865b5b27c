"""The same decisions, made without drivesel."""
