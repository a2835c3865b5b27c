title: Indexing feed on a 16 mm shaft
pack: roller-clutch
facts:
  failure_endangers_people: false
  drive_torque: 8 Nm
  speed: 600 rpm
  housing_material: steel
  accelerated_inertia: 0.004 kgm2
  angular_acceleration: 500 rad/s2
  shaft_diameter: 16 mm
  housing_diameter: 30 mm
  housing_yield_strength: 450 N/mm2
expect:
  status: ok
  values: {required_torque: 10 Nm}
  allowed: [HF1616, HFL1626]
  checks:
    torque: pass
    speed: pass
    shaft_diameter: pass
    housing_material: pass
    housing_wall: pass
    lubrication: pass
  rejected: {HF1416: shaft_diameter}
  notices:
    rigid_housing: false
    inertia_left_out: false
    grease: true
    prove_by_test: true
    mounting: true
    surfaces: true
  parts:
    HF1616:
      bore_fit: N6
      shaft_fit: h5
      min_bore_diameter: 21.976 mm
      max_bore_diameter: 21.989 mm
      min_shaft_diameter: 15.992 mm
      max_shaft_diameter: 16 mm
      bore_cylindricity: 4.5 um
      shaft_roundness: 3 um
      shaft_parallelism: 3 um
      support_bearing: HK1612
      min_enveloping_circle: null
    HFL1626:
      min_enveloping_circle: 16.016 mm
      max_enveloping_circle: 16.043 mm
      support_bearing: null
