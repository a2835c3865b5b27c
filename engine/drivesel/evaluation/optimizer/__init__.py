"""Shortcuts. Each gives the result of the plain path sooner, so a reader may skip this folder."""
