title: No warning up to 0.7 of the limit
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 10 Nm
  speed: 7700 rpm
  housing_material: steel
expect:
  parts:
    HF1216: {notices: {high_speed: false}}
    HF1416: {notices: {high_speed: true}}
