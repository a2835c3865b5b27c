"""`drivesel check`: every problem of a library in one run."""
