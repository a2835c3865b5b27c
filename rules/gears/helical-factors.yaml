format: 1
title: Service factors of helical, bevel and parallel-shaft units
internal: true
use: [bauer-guide, duty, load-class]

rules:
  helical_f1:
    label: Continuous-duty factor, helical
    symbol: f1
    range: from 0.5 up to 20
    source: bauer, 11.1
    note: The first column is printed for over 4 h up to 8 h. It serves shorter days too, as 5.1 admits no factor under 0.8.
    table:
      rows: load_class
      columns: hours_per_day
      headings: [up to 8 h, over 8 h up to 16 h, over 16 h up to 24 h]
      values:
        I:   [0.8,  1.0,  1.2]
        II:  [1.05, 1.25, 1.45]
        III: [1.45, 1.55, 1.7]

  helical_f2_one_shift:
    label: Switching factor up to 8 h a day, helical
    symbol: f2
    range: from 0.5 up to 20
    source: bauer, 11.2.1
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [0.95, 1.1,  1.15]
        II:  [1.2,  1.35, 1.4]
        III: [1.55, 1.6,  1.6]

  helical_f2_multi_shift:
    label: Switching factor over 8 h a day, helical
    symbol: f2
    range: from 0.5 up to 20
    source: bauer, 11.2.2
    table:
      rows: load_class
      columns: starts_per_hour
      headings: [up to 100, over 100 up to 1000, over 1000]
      values:
        I:   [1.3,  1.45, 1.5]
        II:  [1.5,  1.6,  1.65]
        III: [1.75, 1.8,  1.8]

  helical_f1_class_ii:
    label: Continuous-duty factor of class II, helical
    range: from 0.5 up to 20
    source: bauer, 11.1
    help: Row II of helical_f1 again. Only a notice quotes it, so it sizes nothing. Change the two together.
    table:
      rows: hours_per_day
      values:
        up to 8 h: 1.05
        over 8 h up to 16 h: 1.25
        over 16 h up to 24 h: 1.45

notices:
  neutral_read_as_class_i:
    level: info
    source: bauer, 9.4, 11.4 and 14.1
    when: shock_behaviour == "neutral" and load_class == "I"
    text: >-
      A shock-neutral element counts as class I in continuous duty, by flowchart 14.1. Clauses 9.4 and 11.4 would make it
      class II, with a factor of {helical_f1_class_ii}; give stated_class=II for that.
  short_day:
    level: info
    source: bauer, 5.1 and 11.1
    when: hours_per_day <= 4 h and gear_type != "worm" and duty != "switching"
    text: Table 11.1 starts above 4 h a day. Its first column is used for {hours_per_day} too, with no credit for the short day.
