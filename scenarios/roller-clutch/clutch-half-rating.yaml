title: At exactly half the rating, N7 and h6 will do
source: Schaeffler, Drawn cup roller clutches, pp. 795 and 798
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10.25 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  bore_tolerance: N7
  shaft_tolerance: h6
expect:
  status: ok
  best: HF1616
  checks: {bore_tolerance: pass, shaft_tolerance: pass}
  notices: {rigid_housing: true}
  parts:
    HF1616: {bore_fit: N6, widest_bore_fit: N7, shaft_fit: h5, widest_shaft_fit: h6}
