format: 1
namespace: drivesel
title: Motor, poles and mains frequency
internal: true

inputs:
  poles:
    label: Poles
    group: Motor
    type: integer
    range: from 2 up to 8
    default: {formula: if poles_for_speed > 0 then poles_for_speed else 4}
    help: 2, 4, 6 or 8, for about 2900, 1450, 960 or 720 rpm at 50 Hz. Four unless the motor turns the load directly.
  mains_frequency:
    label: Mains frequency
    group: Motor
    unit: Hz
    range: over 0
    default: 50 Hz
    help: 50 or 60 Hz, from the site's supply.

rules:
  two_pole_speed:
    label: Usual speed of a two-pole motor under load
    unit: rpm
    source: mechanics, synchronous speed
    note: Our reading. The synchronous speed, less 4 % of slip.
    formula: if mains_frequency == 60 Hz then 3456 rpm else 2880 rpm

  poles_for_speed:
    label: Poles that turn within 10 % of the load's speed
    help: 0 if none do, or if an efficiency says that something sits between motor and load.
    source: mechanics, synchronous speed
    hit: first
    cases:
      - {when: stated(efficiency) or not given(output_speed), then: 0}
      - {when: abs(two_pole_speed - output_speed) <= 10 % * output_speed, then: 2}
      - {when: abs(two_pole_speed / 2 - output_speed) <= 10 % * output_speed, then: 4}
      - {when: abs(two_pole_speed / 3 - output_speed) <= 10 % * output_speed, then: 6}
      - {when: abs(two_pole_speed / 4 - output_speed) <= 10 % * output_speed, then: 8}
      - otherwise: 0

  drives_directly:
    label: The motor turns the load directly
    source: mechanics, synchronous speed
    formula: poles_for_speed == poles

  motor_poles:
    label: Poles of this motor
    source: catalog, poles and rated_speed
    hit: first
    cases:
      - {when: given(part.poles), formula: part.poles}
      - {when: part.rated_speed > 1800 rpm, then: 2}
      - {when: part.rated_speed > 1200 rpm, then: 4}
      - {when: part.rated_speed > 900 rpm, then: 6}
      - {when: part.rated_speed > 750 rpm and not (given(part.frequency) and part.frequency == 60 Hz), then: 6}
      - otherwise: 8

  synchronous_speed:
    label: Synchronous speed at 50 Hz
    unit: rpm
    source: mechanics, synchronous speed
    formula: 6000 rpm / motor_poles

  rated_frequency:
    label: Frequency of the listed figures
    unit: Hz
    source: catalog, frequency and rated_speed
    hit: first
    cases:
      - {when: given(part.frequency), formula: part.frequency}
      - {when: given(part.rated_speed) and part.rated_speed > synchronous_speed, then: 60 Hz}
      - otherwise: 50 Hz

  runs_faster_than_listed:
    label: A 50 Hz motor on 60 Hz mains
    source: catalog, frequency
    formula: mains_frequency == 60 Hz and rated_frequency == 50 Hz

  motor_speed:
    label: Motor speed
    symbol: n1
    unit: rpm
    source: catalog, rated_speed
    hit: first
    cases:
      - when: runs_faster_than_listed
        formula: part.rated_speed + synchronous_speed / 5
        note: >-
          Our reading, for a supply voltage about 15 % higher. The motor keeps its slip, its power, and its ratios of
          torque and current.
      - otherwise: {formula: part.rated_speed}

checks:
  frequency:
    label: Rated for this mains frequency
    source: catalog, frequency
    when: stated(mains_frequency) and rated_frequency != mains_frequency and not runs_faster_than_listed
    require: rated_frequency == mains_frequency
    else: unverified
    advice: The motor's figures are for another frequency. Ask the maker for those at yours.
  direct_torque:
    label: Rated torque, with the load on the motor's shaft
    source: mechanics, power of a turning shaft
    when: drives_directly and given(motor_speed)
    require: site_factor * part.rated_power / (2 * pi * motor_speed) >= load_power / (2 * pi * output_speed)

notices:
  other_frequency:
    level: stop
    when: mains_frequency not in [50 Hz, 60 Hz]
    text: Only mains of 50 Hz and 60 Hz are covered.
  mains:
    text: The motor is chosen for {mains_frequency} mains.
  converted_to_60_hz:
    level: warning
    source: catalog, frequency
    when: runs_faster_than_listed
    text: >-
      This motor is listed for 50 Hz. Its figures at 60 Hz are our reading, for a voltage about 15 % higher, such as 460 V
      for 400 V. Confirm them with the maker.
  listed_for_60_hz:
    level: warning
    source: catalog, frequency
    when: not stated(mains_frequency) and rated_frequency != mains_frequency
    text: This motor's figures are for {rated_frequency}, and are taken as listed. Give mains_frequency.
  speed_does_not_fit:
    level: warning
    source: mechanics, synchronous speed
    when: not stated(efficiency) and given(output_speed) and not drives_directly
    text: >-
      This motor does not turn at {output_speed}. Something must sit between it and the load, whose losses are not counted:
      give efficiency, or use the method Drive train (drive-train). On an inverter alone,
      the motor must give the load's whole torque.
