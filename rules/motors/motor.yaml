format: 1
title: Motor selection
description: Selects the smallest motor whose rated power covers the load, the losses of the drive and a reserve.
example: motor/conveyor-motor
later_inputs: [poles, mains_frequency, ambient_temperature, altitude, motor_maker]

use: [bauer-guide, drivesel.motor-speed, drivesel.motor-site, drivesel.motor-makers]

sources:
  mechanics: Elementary mechanics
  catalog: The ratings in the motor catalog

inputs:
  load_power:
    label: Load power
    symbol: P
    group: Load
    unit: kW
    range: over 0
    derive: 2 * pi * output_speed * load_torque
    worse: higher
    source: mechanics, power of a turning shaft
    help: The power that the machine takes in steady running, from its data sheet. Or give load_torque and output_speed.
  load_torque:
    label: Load torque
    symbol: ML
    group: Load
    unit: Nm
    range: over 0
    optional: true
    help: The machine's steady torque, from its data sheet or your load calculation. Used only when load_power is not given.
  output_speed:
    label: Output speed
    symbol: n2
    group: Load
    unit: rpm
    range: over 0
    optional: true
    help: The speed of the shaft at which load_torque acts, from the machine's data sheet.
  load_inertia:
    label: Load inertia at the motor shaft
    symbol: Jext
    group: Load
    unit: kgm2
    range: from 0
    optional: true
    help: >-
      The inertia of the driven masses, from CAD or the machine's data sheet, divided by the square of the total ratio.
      With it, each motor's inertia factor is shown.
  efficiency:
    label: Efficiency of the drive
    usual: from 0.1
    symbol: eta
    group: Motor
    range: over 0 up to 1
    default: 1
    help: Of everything between motor and load, multiplied together; not the motor's own. The gear unit's catalogue lists its share.
  power_reserve:
    label: Power reserve
    usual: from 3 %
    group: Motor
    unit: "%"
    range: from 0
    default: 0 %
    help: The margin that your design rules or the customer's specification ask for.

rules:
  required_power:
    label: Required motor power
    unit: kW
    source: mechanics, power balance
    formula: load_power / efficiency * (1 + power_reserve)

  inertia_factor:
    label: Inertia factor
    range: from 1
    symbol: FI
    source: bauer, 7
    formula: (load_inertia + part.rotor_inertia) / part.rotor_inertia

checks:
  power:
    label: Rated power
    source: catalog, rated_power
    require: part.rated_power * site_factor >= required_power

notices:
  motor_heating_not_checked:
    not_checked: true
    level: info
    source: catalog, rated_power
    when: motor_sized_alone
    text: The start, and the motor's heating from frequent starts or a slow inverter speed.

select:
  catalog: motors
  candidates: >-
    (not given(motor_maker) or motor_maker == "any" or (given(part.maker) and part.maker == motor_maker))
    and (not part.added or compares_motor_makers or not (given(part.on_request) and part.on_request))
    and (motor_poles == poles or not (part.added or stated(poles) or drives_directly))
  first: [power]
  rank: [part.rated_power, part.frame]
  alternatives: [part.maker]
  show: [part.maker, part.rated_power, part.rated_speed, motor_speed, inertia_factor]

outputs: [required_power]
