title: A share from the chart binds without a housing diameter too
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  shaft_diameter: 16 mm
  housing_torque_share: 40 %
expect:
  status: failed
  rejected: {HF1616: housing_wall}
