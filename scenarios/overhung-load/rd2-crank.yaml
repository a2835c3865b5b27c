title: The load of a crank is asked for
pack: overhung-load
facts:
  size: 2
  rated_radial_load: 3000 N
  load_torque: 150 Nm
  transmission: crank
expect:
  status: incomplete
  missing: [radial_load]
