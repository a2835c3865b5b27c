format: 1
title: Service factors of worm units
internal: true
use: [drivesel.site, bauer-guide, duty, load-class]

rules:
  worm_f1:
    label: Continuous-duty factor, worm
    symbol: f1
    range: from 0.5 up to 20
    source: bauer, 12.1
    note: >-
      The table is headed up to one start a day; it is read per hour, like 12.2.2 and 12.6. Chapter 12 leaves each edge
      out of both its columns; an edge is given to the column below it, as in chapter 11.
    table:
      rows: load_class
      columns: hours_per_day
      headings:
        [up to 10 min, over 10 min up to 1 h, over 1 h up to 4 h, over 4 h up to 8 h, over 8 h up to 16 h, over 16 h up to 24 h]
      values:
        I:   [0.7,  0.8, 0.9,  1.0,  1.25, 1.4]
        II:  [0.9,  1.0, 1.12, 1.25, 1.6,  1.8]
        III: [1.25, 1.4, 1.6,  1.8,  2.2,  2.5]

  worm_f2_one_shift:
    label: Switching factor up to 8 h a day, worm
    symbol: f2
    range: from 0.5 up to 20
    source: bauer, 12.2.1
    note: >-
      The table is headed starts per day; it is read per hour, like 12.2.2 and 12.6. An edge is given to the column
      below it, as in chapter 11.
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [1.25, 1.4, 1.6]
        II:  [1.6,  1.8, 2.0]
        III: [1.8,  2.0, 2.2]

  worm_f2_multi_shift:
    label: Switching factor over 8 h a day, worm
    symbol: f2
    range: from 0.5 up to 20
    source: bauer, 12.2.2
    note: Chapter 12 leaves each edge out of both its columns. An edge is given to the column below it, as in chapter 11.
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [1.4, 1.6, 1.8]
        II:  [1.8, 2.0, 2.2]
        III: [2.0, 2.2, 2.5]

  f3:
    label: Temperature factor, worm
    symbol: f3
    range: from 0.5 up to 20
    source: bauer, 12.3
    table:
      rows: gear_type
      columns: ambient_temperature
      headings:
        - below -10
        - from -10 up to 25
        - over 25 up to 30
        - over 30 up to 35
        - over 35 up to 40
        - over 40 up to 45
        - over 45 up to 50
        - over 50 up to 55
        - over 55
      values:
        worm: [{stop: Table 12.3 starts at -10 degC.}, 1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, {stop: Table 12.3 ends at 55 degC.}]
        helical or bevel or parallel_shaft: {unknown: Only worm units have a temperature factor.}
