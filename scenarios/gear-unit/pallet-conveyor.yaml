title: Pallet conveyor driven by a chain
source: Danfoss Bauer EP 3200, 13.2, with a torque, a speed and a sprocket added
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
expect:
  status: ok
  values: {load_class: III, service_factor: 1.6, required_torque: 480 Nm, radial_load: 4860.661 N}
  allowed:
    - H062-29.33
    - H062-32
    - H082-27.88
    - H082-31.15
    - H082-26.6
    - H102-28.73
    - H102-30.72
    - H122-29.86
    - H122-27.49
    - H142-26.76
    - H142-32.24
  checks:
    gear_type: pass
    output_speed: pass
    input_speed: pass
    torque: pass
    thermal: pass
    radial_load: pass
    load_position: pass
    axial_load: pass
  rejected: {H052-28.44: torque, H062-25.7: output_speed, NRV150-30: gear_type}
  parts: {H062-29.33: {actual_speed: 47.7327 rpm, basis_factor: 1.259921, required_rating: 604.7621 Nm}}
