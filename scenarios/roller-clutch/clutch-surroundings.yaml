title: Dirt, corrosion and a backstop duty
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 1000 rpm
  housing_material: steel
  dirty: true
  corrosive: true
  mostly_one_mode: true
expect:
  status: ok
  notices: {seals: true, coating: true, special_grease: true}
