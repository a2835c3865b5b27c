format: 1
namespace: drivesel
title: Drive train, the motor on the gear unit
internal: true

rules:
  frames_are_listed:
    label: The frames of both are listed
    source: catalog, least_frame and largest_frame
    formula: given(gear_unit.part.least_frame) and given(gear_unit.part.largest_frame) and given(motor.part.frame)

  least_geared_torque:
    label: Least motor torque at the output, where no frames are listed
    unit: Nm
    source: reading
    note: Our reading. A much smaller motor is unlikely to fit, and the listed efficiency does not hold at so light a load.
    formula: gear_unit.part.rated_torque / 5

  small_motor_fits:
    label: So small a motor fits the unit
    type: boolean
    source: reading
    cases:
      - {when: geared_torque >= least_geared_torque, then: true}
      - otherwise: {unknown: "No frames are listed, and the motor gives under a fifth of the unit's rating. Ask the maker."}

checks:
  motor_frame:
    label: The gear unit takes the motor's frame
    margin: false
    source: catalog, least_frame and largest_frame
    when: frames_are_listed or geared_torque < least_geared_torque
    require: >-
      if frames_are_listed then gear_unit.part.least_frame <= motor.part.frame <= gear_unit.part.largest_frame
      else small_motor_fits

notices:
  flanges_not_checked:
    not_checked: true
    level: warning
    source: catalog, least_frame and largest_frame
    when: not frames_are_listed
    text: Whether the gear unit takes this motor's frame, which is not listed. Ask the maker.
