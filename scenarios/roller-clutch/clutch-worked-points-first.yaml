title: 15 Nm is within 60 % of the rating from HF2016 up, and smaller clutches follow by NTN's rule
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 15 Nm
  speed: 1000 rpm
  housing_material: steel
  housing_diameter: 30 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: ok
  allowed: [HF2016, HFL2026, HF1416, HFL1426]
  unverified: {HF1616: housing_wall}
  parts:
    HF2016: {notices: {worked_points_first: true, wall_by_ntn: false}}
    HF1416: {safe_housing_diameter: 29 mm, notices: {wall_by_ntn: true}}
