title: NTN's wall in light alloy, 22 + 2 x 1.5 x 6 mm
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 20 Nm
  speed: 1000 rpm
  housing_material: light_alloy
  shaft_diameter: 16 mm
  housing_diameter: 40 mm
expect:
  status: ok
  parts:
    HF1616: {safe_housing_diameter: 40 mm}
