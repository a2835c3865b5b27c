title: A plastic wall just too thin, which no chart share mends
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 0.4 Nm
  speed: 1000 rpm
  housing_material: plastic
  shaft_diameter: 6 mm
  housing_diameter: 17.9 mm
  housing_torque_share: 100 %
expect:
  status: failed
  rejected: {HF0612-R: housing_wall}
  notices: {share_not_used: true}
