title: A rating with no lever holds at mid-shaft only
source: Worked out separately from the catalog figures
pack: gear-unit
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  hours_per_day: 8 h
  starts_per_hour: 200
  inertia_factor: 1.25
  overload_ratio: 1.3
  transmission: roller_chain
  teeth: 19
  pitch_diameter: 154.3 mm
  maker: SEW
  load_position: 60 mm
expect:
  status: unverified
  unverified:
    R77-29: mid_shaft
