"""For those who edit rules: table analysis, scenario runs, coverage and impact."""
