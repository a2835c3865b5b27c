title: HF1616 at 10 Nm in aluminium, printed as 31.5 mm
source: Schaeffler, Drawn cup roller clutches, p. 797
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: light_alloy
  shaft_diameter: 16 mm
  bore_tolerance: R6
  housing_diameter: 31.5 mm
  housing_yield_strength: 250 N/mm2
tolerance: 0.0001
expect:
  status: ok
  best: HF1616
  parts:
    HF1616:
      min_housing_diameter: 31.43 mm
      housing_torque_limit: 10.25 Nm
      bore_fit: R6
      widest_bore_fit: R7
      min_bore_diameter: 21.963 mm
      max_bore_diameter: 21.976 mm
