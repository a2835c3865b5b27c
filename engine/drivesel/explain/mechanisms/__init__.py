"""What is said of each mechanism, in every format."""
