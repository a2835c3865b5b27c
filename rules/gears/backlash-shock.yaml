format: 1
title: Shock from play in the transmission
description: Tells whether play lets the motor reach full speed before the load engages, and how hard the blow then is.
example: backlash-shock/worn-coupling

use: [bauer-guide, inertia-factor]

inputs:
  rotor_inertia: {optional: false, group: Motor}
  motor_speed:
    label: Motor speed
    symbol: n1
    group: Motor
    unit: rpm
    range: over 0
    help: The rated speed on the motor's nameplate.
  starting_torque:
    label: Starting torque of the motor
    symbol: Ma
    group: Motor
    unit: Nm
    range: over 0
    source: bauer, 6.1
    help: The motor's rated torque times the starting torque ratio on its data sheet, typically 1.5 to 2.5.
  ratio:
    label: Gear ratio
    symbol: i
    group: Transmission
    range: from 1
    help: Motor speed over output speed, from the gear unit's nameplate.
  play:
    label: Play at the output shaft
    symbol: phiS
    group: Transmission
    unit: deg
    range: from 0
    source: bauer, 9.3
    help: How far the output shaft turns before the machine follows, with chain slack and wear. Measure it, or ask the coupling's maker.
  twist_angle:
    label: Twist of the element under the blow
    symbol: phi
    group: Transmission
    unit: deg
    range: over 0
    optional: true
    source: bauer, 9.1
    help: How far the element winds up at the output shaft as it stops the rotor, from the torque-twist curve on its data sheet.
  inertia_factor: {optional: true}

rules:
  run_up_time:
    label: Run-up time without load
    symbol: ta
    unit: s
    source: bauer, 10.1
    note: >-
      The formula is lost from the edition used. This one is rebuilt from its list of symbols: a constant starting torque
      accelerates the rotor alone.
    formula: rotor_inertia * 2 * pi * motor_speed / starting_torque

  rotor_run_up_angle:
    label: Run-up angle of the rotor
    symbol: phia01
    unit: deg
    source: bauer, 10.2
    note: The formula is lost from the edition used. At constant acceleration the rotor averages half its final speed.
    formula: 2 * pi * motor_speed * run_up_time / 2

  output_run_up_angle:
    label: Run-up angle of the output shaft
    symbol: phia02
    unit: deg
    source: bauer, 10.2
    formula: rotor_run_up_angle / ratio

  impact_speed:
    label: Motor speed when the play closes
    unit: rpm
    source: bauer, 9.3 and 10.2
    note: Not printed in the source. At constant acceleration the speed grows with the root of the angle, up to full speed.
    formula: motor_speed * sqrt(min(1, play / output_run_up_angle))

  shock_torque:
    label: Shock torque at the output
    symbol: Mmax
    unit: Nm
    source: bauer, 9.1
    note: >-
      The formula is lost from the edition used. This one is rebuilt from its list of symbols: the load stands still, and a
      linear spring takes up all the rotor's energy.
    formula: rotor_inertia * (2 * pi * impact_speed) ^ 2 / twist_angle

  gear_share:
    label: Share of the starting torque that passes the gears
    source: bauer, 7
    formula: (inertia_factor - 1) / inertia_factor

checks:
  free_run_up:
    label: Play closes before full speed
    source: bauer, 9.3 and 10.2
    require: play < output_run_up_angle
    advice: The motor reaches full speed before the load engages. Take up the play, or fit a highly flexible coupling without any.

notices:
  play_near_run_up:
    level: warning
    source: bauer, 9.3 and 10
    note: The source warns of play of the same order of magnitude as the run-up angle. That is read as a tenth of it or more.
    when: play >= output_run_up_angle / 10
    text: >-
      With {play} of play the motor hits the load at {impact_speed}. Such blows can reach 18 times the rated torque, the more
      so the stiffer the transmission.

outputs: [run_up_time, output_run_up_angle, impact_speed, shock_torque, gear_share]
