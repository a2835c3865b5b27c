"""What compiled rules call, and the layout of what they return."""
