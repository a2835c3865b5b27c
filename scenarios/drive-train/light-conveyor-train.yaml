format: 1
title: A light conveyor stays in class I
source: Worked out separately from the catalog figures
pack: drive-train
facts:
  load_torque: 300 Nm
  output_speed: 48 rpm
  machine_inertia: 0.5 kgm2
  hours_per_day: 8 h
  starts_per_hour: 200
  overload_ratio: 1
  transmission: highly_flexible_coupling
expect:
  status: ok
  best: 90L-4+H052-31.52
  parts:
    90L-4+H052-31.52:
      motor: 90L-4
      gear_unit: H052-31.52
      actual_speed: 44.82868 rpm   # 1413 / 31.52
      inertia_factor: 1.167755     # 1 + 0.5 / 31.52^2 / 0.003
      load_class: I
      service_factor: 1.1
      checks: {least_power: pass, motor_torque: pass, starting_torque: pass, peak_torque: pass}
  rejected:
    56A-4+H062-25.7: [least_power, starting_torque]
    80B-4+H052-28.44: motor.power
    100LB-4+H052-28.44: motor_torque
