title: Shafts too thin for the keyway of any grey iron hub
pack: jaw-coupling
facts:
  motor_torque: 100 Nm
  speed: 1500 rpm
  starting_torque_ratio: 2
  drive_shock: light
  ambient_temperature: 20 degC
  starts_per_hour: 10
  drive_shaft: 14 mm
  load_shaft: 17 mm
  hub_material: grey_iron
expect:
  status: failed
  rejected: {38-98A-GJL: [drive_keyway, load_keyway]}
