format: 1
title: Shaft constants of RD gear units
internal: true
use: [radial-load]

inputs:
  size:
    label: RD size
    group: Gear unit
    type: integer
    range: from 0 up to 6
    help: The size digit in the unit's RD or MRD designation.
  shaft:
    label: Shaft
    group: Gear unit
    choices: [output, input]
    default: output
    help: The shaft that carries the element. The catalogue has constants for the output shaft only; for the other give a, b and c.
  a:
    label: Shaft constant a
    symbol: a
    group: Constants of an input shaft
    unit: mm
    range: over 0
    help: From the shoulder to mid-shaft, on the unit's drawing. Needed for the input shaft; for the output shaft it replaces the table's.
  b:
    label: Shaft constant b
    symbol: b
    group: Constants of an input shaft
    unit: mm
    range: over 0
    help: From the maker. Needed for the input shaft; for the output shaft it replaces the table's.
  c:
    label: Shaft constant c
    symbol: c
    group: Constants of an input shaft
    unit: mm
    range: over 0
    help: From the maker; in the table it is always a + b. Needed for the input shaft; for the output shaft it replaces the table's.

rules:
  listed_a:
    label: Constant a of the output shaft
    unit: mm
    source: rd, 4.1.6
    note: Sizes 5 and 6 are from the English edition.
    table:
      rows: size
      values: {0: 17.5, 1: 20, 2: 25, 3: 30, 4: 35, 5: 40, 6: 50}
  listed_b:
    label: Constant b of the output shaft
    unit: mm
    source: rd, 4.1.6
    note: Sizes 5 and 6 are from the English edition.
    table:
      rows: size
      values: {0: 15.5, 1: 23, 2: 24, 3: 27, 4: 31, 5: 37, 6: 39}
  listed_c:
    label: Constant c of the output shaft
    unit: mm
    source: rd, 4.1.6
    note: Sizes 5 and 6 are from the English edition.
    table:
      rows: size
      values: {0: 33, 1: 43, 2: 49, 3: 57, 4: 66, 5: 77, 6: 89}

  mid_shaft:
    label: Shoulder to mid-shaft
    symbol: a
    unit: mm
    source: rd, 4.1.6
    formula: if shaft == "input" or given(a) then a else listed_a
  bearing_offset:
    label: Bearing offset
    symbol: b
    unit: mm
    source: rd, 4.1.6
    formula: if shaft == "input" or given(b) then b else listed_b
  bearing_lever:
    label: Bearing lever
    symbol: c
    unit: mm
    source: rd, 4.1.6
    formula: if shaft == "input" or given(c) then c else listed_c
