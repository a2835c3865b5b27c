"""The run-time support of each mechanism that needs some."""
