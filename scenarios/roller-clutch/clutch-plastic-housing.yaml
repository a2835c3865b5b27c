title: Knurled types in plastic, with the least wall
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 0.4 Nm
  speed: 1000 rpm
  housing_material: plastic
  shaft_diameter: 6 mm
  housing_diameter: 18 mm
expect:
  status: ok
  allowed: [HFL0606-KF-R, HF0612-KF-R, HF0612-R, HFL0615-KF-R, HFL0615-R]
  rejected: {HF0612: housing_material}
  checks: {housing_wall: pass}
  notices: {plastic_bore: true}
  parts:
    HFL0606-KF-R:
      bore_fit: null
      shaft_fit: h9
      min_bore_diameter: 9.95 mm
      max_bore_diameter: 10 mm
      min_shaft_diameter: 5.97 mm
      min_housing_diameter: 18 mm
      bore_cylindricity: null
      notices: {no_arrow: true}
    HF0612-KF-R: {shaft_fit: h8, notices: {no_arrow: false}}
