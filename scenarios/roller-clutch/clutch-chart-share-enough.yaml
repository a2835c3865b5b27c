title: A share read from the chart settles the wall
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1.408 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 13 mm
  housing_yield_strength: 450 N/mm2
  housing_torque_share: 80 %
expect:
  status: ok
  best: HF0612
  parts:
    HF0612: {housing_torque_limit: 1.408 Nm, notices: {share_for_one_ratio: true}}
