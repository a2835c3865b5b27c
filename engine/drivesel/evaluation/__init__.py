"""A resolved pack and facts in, an outcome out. No I/O."""
