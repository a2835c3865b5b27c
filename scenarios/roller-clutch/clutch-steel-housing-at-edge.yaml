title: Exactly 60 % of the rating in the worked housing
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1.056 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 11.12 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: ok
  parts:
    HF0612: {min_housing_diameter: 11.111111 mm}
