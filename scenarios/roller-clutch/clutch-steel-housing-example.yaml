title: HF0612 in a thin steel housing
source: Schaeffler, Drawn cup roller clutches, p. 796
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 1 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 6 mm
  spring: steel
  bore_tolerance: N6
  housing_diameter: 11.12 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: ok
  best: HF0612
  checks: {housing_wall: pass, spring: pass}
  rejected: {HF0612-KF: spring, HF0612-R: housing_material}
  parts:
    HF0612: {housing_torque_limit: 1.056 Nm}
