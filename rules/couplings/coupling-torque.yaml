format: 1
title: Jaw coupling, rated torque
internal: true

sources:
  rotex: Trade article in Russian, "Calculation of flexible compensating couplings", on KTR's ROTEX method after DIN 740-2
  polynorm: KTR catalogue, POLY-NORM couplings, selection factors
  sati: SATI catalogue, SG couplings, pp. 305-315

inputs:
  power:
    label: Motor power
    symbol: P
    unit: kW
    range: over 0
    group: Drive
    help: From the motor's nameplate. Not needed if you give motor_torque.
  speed:
    label: Speed
    symbol: n
    unit: rpm
    range: over 0
    group: Drive
    help: Of the coupling. On a motor shaft, take the rated speed from the nameplate.
  motor_torque:
    label: Rated torque of the drive
    symbol: TAN
    unit: Nm
    range: over 0
    derive: power / (2 * pi * speed)
    worse: higher
    group: Drive
    source: rotex, formula 2
    note: The article's 9550 P / n is this formula with its constant rounded.
    help: At the coupling, from the motor's data sheet. Leave it out to have it worked out from power and speed.
  load_torque:
    label: Rated torque of the load
    symbol: TN
    unit: Nm
    range: over 0
    derive: motor_torque  # No `worse`: a load below the drive's rating contradicts nothing.
    group: Load
    source: rotex, 1.1
    help: What the driven machine takes in steady running, from its data sheet. Without it, the drive's rated torque is used.
  ambient_temperature:
    label: Ambient temperature
    unit: degC
    range: over -273.15
    group: Duty
    help: The highest around the coupling, inside its guard or bell housing. From the site conditions or a measurement.

rules:
  temperature_factor:
    label: Temperature factor of the coupling
    symbol: St
    range: from 0.5 up to 20
    source: polynorm
    note: >-
      The article's own table is lost. This one is from another KTR coupling, and agrees with the 1.4 at 60 degC that
      the article uses. Between two columns the higher factor is taken.
    table:
      rows: ambient_temperature
      values:
        below -30: {stop: The temperature factors start at -30 degC.}
        from -30 up to 30: 1.0
        over 30 up to 40: 1.2
        over 40 up to 60: 1.4
        over 60 up to 80: 1.8
        over 80: {stop: The temperature factors end at 80 degC.}

  required_rated_torque:
    label: Required rated torque
    symbol: TKN
    unit: Nm
    source: rotex, formula 1
    formula: load_torque * temperature_factor

checks:
  rated_torque:
    label: Rated torque
    source: rotex, formula 1
    require: part.rated_torque >= required_rated_torque
