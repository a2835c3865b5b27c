format: 1
namespace: drivesel
title: Jaw coupling, a motor that is known only by its power
internal: true
# Part of coupling-hubs, whose names it reads.

sources:
  motor_catalogs: Shaft ends in the motor catalogues of ABB, Motive and Siemens

rules:
  likely_poles:
    label: Poles of a motor that turns at this speed
    range: from 2 up to 24
    source: motor_catalogs
    note: Our reading. The bands end at the synchronous speeds on 60 Hz, so they serve 50 Hz too.
    table:
      rows: speed
      values:
        up to 600: {unknown: No listed motor turns so slowly.}
        over 600 up to 900: 8
        over 900 up to 1200: 6
        over 1200 up to 1800: 4
        over 1800 up to 3600: 2
        over 3600: {unknown: No listed motor turns so fast on the mains.}

  on_unknown_motor_shaft:
    label: The coupling is taken to sit on a motor whose shaft is not given
    source: motor_catalogs
    note: Our reading of a drive that is given by its power, at the speed of a motor.
    formula: not stated(motor_torque) and not given(drive_shaft) and given(likely_poles)

  usual_motor_shaft:
    label: Usual shaft of such a motor
    unit: mm
    range: over 0
    source: motor_catalogs
    note: Our reading. It is the thickest shaft listed for this power and speed; a compact motor has a thinner one.
    lookup:
      catalog: drivesel.motor-shafts
      column: shaft_diameter
      where: {poles: likely_poles}
      band: {value: 2 * pi * speed * motor_torque, over: over, up_to: up_to}

  overload_warning_torque:
    label: Load torque above which the motor is called overloaded
    unit: Nm
    source: rotex, formula 2
    note: Our reading. The 5 % allow for rounded figures.
    formula: 1.05 * motor_torque

checks:
  motor_shaft_bore:
    label: Bore for the usual motor shaft
    margin: false
    source: motor_catalogs
    when: on_unknown_motor_shaft and given(usual_motor_shaft) and given(part.max_bore)
    require: part.max_bore >= usual_motor_shaft
    else: unverified
    advice: The usual shaft of such a motor is too thick for this hub. Give drive_shaft from the motor's dimension sheet.

notices:
  motor_overloaded:
    level: warning
    source: rotex, formula 2
    when: not stated(motor_torque) and load_torque > overload_warning_torque
    text: The load takes {load_torque}, but the motor is rated for only {motor_torque} at this speed. Check power, speed and load_torque.
  motor_shaft_assumed:
    level: info
    source: motor_catalogs
    when: on_unknown_motor_shaft and given(usual_motor_shaft)
    text: A motor of this power and speed usually has a shaft of {usual_motor_shaft}. A hub too small for that is unverified until you give drive_shaft.
