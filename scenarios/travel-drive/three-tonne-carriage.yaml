format: 1
title: A carriage of three tonnes behind a chain
source: The inputs of SEW's travel drive example, worked out separately. The sprocket's size and the hours are ours
pack: travel-drive
tolerance: 0.001
facts:
  mass: 3000 kg
  speed: 0.5 m/s
  wheel_diameter: 250 mm
  axle_diameter: 60 mm
  transmission: roller_chain
  stage_ratio: 1.588235
  teeth: 17
  pitch_diameter: 86.4 mm
  hours_per_day: 8 h
  starts_per_hour: 150
  running_share: 40 %
expect:
  status: ok
  values:
    travel_force: 241.3 N
    shaft_torque: 30.17 Nm
    shaft_speed: 38.2 rpm
    shaft_inertia: 46.88 kgm2
  checks: {wheel_slip: pass, starts: pass}
  notices: {empty_run_not_checked: true}
