title: NTN's wall in steel, 22 + 2 x 0.75 x 6 mm
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 20 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  housing_diameter: 31 mm
expect:
  status: ok
  best: HF1616
  parts:
    HF1616: {safe_housing_diameter: 31 mm, notices: {wall_by_ntn: true}}
