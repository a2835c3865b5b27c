format: 1
title: Cycloid reducer, speed and torque
internal: true

sources:
  worksheet: Mathcad design worksheet for a cycloid pin reducer and a vice clamp, in Russian, author unknown

inputs:
  input_speed:
    label: Input speed
    symbol: n1
    unit: rpm
    range: over 0
    group: Duty
    help: Of the eccentric shaft, from the motor's data sheet.
  input_torque:
    label: Input torque
    unit: Nm
    range: over 0
    group: Duty
    help: The highest in steady running, from the motor's data sheet.
  ratio:
    label: Ratio
    symbol: u
    type: integer
    range: from 1
    group: Duty
    help: Input speed over the output speed that you need. The disc gets this many lobes.
  discs:
    label: Number of discs
    symbol: Zc
    type: integer
    range: from 1
    group: Duty
    help: From your layout. Two discs set opposite each other share the load and balance each other.
  load_sharing_factor:
    label: Load sharing factor
    symbol: KH
    range: from 1
    group: Duty
    help: Allows for uneven load on discs and pins, by how well they are made. The worksheet takes 1.15.
  contact_duty_factor:
    label: Duty factor for contact
    symbol: kH
    range: over 0 up to 1
    default: 1
    group: Duty
    help: Equivalent over highest torque, from your load spectrum. It changes only the suggested pin circle.
  bearing_duty_factor:
    label: Duty factor for the bearing
    symbol: KE
    range: over 0 up to 1
    default: 1
    group: Duty
    help: Equivalent over highest bearing load, from your load spectrum. It is 1 for a steady full load.

rules:
  output_torque:
    label: Output torque
    unit: Nm
    source: worksheet, initial data
    note: Losses are left out. That is the safe side for the loads, but the real output torque is lower.
    formula: ratio * input_torque
  output_speed:
    label: Output speed
    symbol: n2
    unit: rpm
    source: worksheet, initial data
    formula: input_speed / ratio
  lobes:
    label: Lobes of the disc
    symbol: z1
    source: worksheet, initial data
    formula: ratio
  pins:
    label: Pins in the ring
    symbol: z2
    source: worksheet, initial data
    formula: lobes + 1
  disc_torque:
    label: Design torque of one disc
    symbol: T
    unit: Nm
    source: worksheet, initial data
    formula: load_sharing_factor * output_torque / discs
  equivalent_torque:
    label: Equivalent torque
    symbol: TE
    unit: Nm
    source: worksheet, initial data
    formula: contact_duty_factor * disc_torque
  interference_fit_torque:
    label: Torque to size an interference fit for
    unit: Nm
    source: worksheet, last line
    formula: 2 * output_torque

notices:
  low_contact_duty_factor:
    level: warning
    source: worksheet, initial data
    when: contact_duty_factor < 0.4
    text: >-
      A contact duty factor of {contact_duty_factor} is very low, and shrinks the suggested pin circle. The worksheet
      calls its own 0.18 far too low.
  low_bearing_duty_factor:
    level: warning
    source: worksheet, initial data
    when: bearing_duty_factor < 0.4
    text: >-
      A bearing duty factor of {bearing_duty_factor} is very low, and shrinks the required bearing rating. The worksheet
      calls its own 0.21 far too low.
