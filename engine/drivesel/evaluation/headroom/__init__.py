"""How far one input may move before the chosen part, or the decision, no longer stands."""
