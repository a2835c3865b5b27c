"""What can be proved of tables, cases and lookups without running them."""
