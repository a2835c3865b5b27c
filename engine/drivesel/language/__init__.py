"""Packs and catalogs: their models, and their names, types, units and order resolved."""
