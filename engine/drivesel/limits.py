"""Sizes past which input is refused at once. docs/input.md lists them."""

FILE_BYTES = 64 * 2**20
YAML_BYTES = 4 * 2**20
YAML_DEPTH = 40
YAML_NODES = 500_000
FORMULA_LENGTH = 4_000
FORMULA_DEPTH = 60
STAGES = 8
CATALOG_ROWS = 500_000
XLSX_UNPACKED_BYTES = 512 * 2**20
VALUE_LENGTH = 200
XLSX_CELLS = 20_000_000
FACT_ROWS = 100_000
TITLE_ROWS = 100
BATCH_KEYS = 2_000
RECORD_BYTES = 2**30
WHOLE_RECORD_PARTS = 30_000
"""A decision with more parts than this in all lists `LONG_LIST` in each, unless more are asked for."""
LONG_LIST = 1_200
"""Also the most in each list over HTTP."""
