format: 1
namespace: drivesel
title: Roller clutch, half-given loads, warm springs and what is not checked
internal: true
# Part of roller-clutch, whose names it reads.

rules:
  warm_for_plastic_springs:
    label: Temperature above which steel springs rank first
    unit: degC
    source: schaeffler, p. 792
    note: Our reading. The catalogue vouches for plastic springs up to 70 degC, and this keeps 10 K from that limit.
    formula: 60 degC

  warm_plastic_spring:
    label: Plastic springs near their temperature limit
    source: schaeffler, p. 792
    formula: part.spring == "plastic" and temperature > warm_for_plastic_springs

checks:
  inertia_torque:
    label: Inertia and acceleration are both known
    source: schaeffler, p. 793
    when: accelerated_inertia > 0 or angular_acceleration > 0
    require: (accelerated_inertia > 0 or stated(accelerated_inertia)) and (angular_acceleration > 0 or stated(angular_acceleration))
    else: unverified
    advice: Give both accelerated_inertia and angular_acceleration. If drive_torque already includes their torque, give the missing one as 0.

notices:
  warm_plastic_spring:
    level: warning
    source: schaeffler, p. 792
    when: warm_plastic_spring
    text: Above {warm_for_plastic_springs}, prefer steel springs to this clutch's plastic ones.
  locking_life_not_checked:
    not_checked: true
    level: info
    source: schaeffler, pp. 793, 803
    when: not given(required_life)
    text: The life of the locking parts and the switching accuracy are not checked.
