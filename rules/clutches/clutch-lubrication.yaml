format: 1
title: Roller clutch, temperature and lubrication
internal: true
use: [clutch-duty]

inputs:
  temperature:
    label: Operating temperature
    unit: degC
    range: over -273.15
    default: 20 degC
    group: Surroundings
    help: At the clutch while it runs, measured or from a like machine. Decide once for the coldest and once for the hottest case.
  lubrication:
    label: Lubrication
    choices: [grease, oil]
    default: grease
    group: Surroundings
    help: The clutch comes greased. Choose oil if it runs in an oil bath, as in a gearbox.
  mostly_one_mode:
    label: Nearly always locked, or nearly always free
    type: boolean
    default: false
    group: Surroundings
    help: From the duty cycle. A backstop is the usual case; an indexing drive mixes both modes.

rules:
  max_temperature:
    label: Highest temperature for the lubricant
    unit: degC
    source: schaeffler, pp. 792, 799
    note: >-
      The stated range of -10 to 70 degC is set by the grease, and the source asks for oil above it.
      Its oil table ends at 120 degC, which is taken as the end of the method.
    table:
      rows: lubrication
      values:
        grease: 70 degC
        oil: 120 degC

  oil_grades:
    label: Oil grades for this temperature
    choices: [ISO VG 10, ISO VG 32, ISO VG 100]
    source: schaeffler, p. 799
    hit: all
    cases:
      - when: {temperature: from 15 up to 30}
        then: ISO VG 10
      - when: {temperature: from 15 up to 90}
        then: ISO VG 32
      - when: {temperature: from 60 up to 120}
        then: ISO VG 100

checks:
  lubrication:
    label: Lubricant bears the temperature
    source: schaeffler, pp. 792, 799
    require: temperature <= max_temperature
    advice: Above 70 degC, lubricate with oil.

notices:
  too_cold:
    level: stop
    source: schaeffler, pp. 792, 799
    when: temperature < -10 degC
    text: The catalogue's range starts at -10 degC. Ask the maker about a lubricant for the cold.
  too_hot:
    level: stop
    source: schaeffler, p. 799
    note: The source names no upper limit for oil, so the end of its oil table is taken.
    when: temperature > 120 degC
    text: The catalogue's oil table ends at 120 degC.
  high_speed:
    level: warning
    source: schaeffler, p. 799
    when: speed > 0.7 * speed_limit
    text: The speed is over 0.7 of this clutch's limit of {speed_limit}. Ask the maker about the lubricant.
  hot_plastic:
    not_checked: true
    level: warning
    source: schaeffler, p. 792
    when: temperature > 70 degC
    text: The catalogue does not say what plastic springs, cages or housings bear above 70 degC. Ask the maker.
  oil_grade:
    level: info
    source: schaeffler, p. 799
    when: lubrication == "oil" and 15 degC <= temperature <= 120 degC
    text: "Oil grades for {temperature}: {oil_grades}."
  no_oil_grade:
    level: warning
    source: schaeffler, p. 799
    when: lubrication == "oil" and temperature < 15 degC
    text: The catalogue lists no oil grade below 15 degC. Ask the maker.
  oil:
    to_order: true
    level: info
    source: schaeffler, pp. 792, 799
    when: lubrication == "oil"
    text: >-
      Order the clutch ungreased. Use CL or CLP oil to DIN 51517, or HL or HLP to DIN 51524.
      At rest on a horizontal axis, a third of the clutch should lie in the oil.
  grease:
    not_checked: true
    level: info
    source: schaeffler, p. 799
    when: lubrication == "grease"
    text: The life of the grease cannot be calculated. Relubricate with oil only.
  special_grease:
    to_order: true
    level: warning
    source: schaeffler, p. 799
    when: mostly_one_mode
    text: A clutch that is nearly always locked, or nearly always free, needs a special grease. Ask the maker.
