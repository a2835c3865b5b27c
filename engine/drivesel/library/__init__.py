"""Finding, layering, compiling and caching packs: the one door to deciding."""
