format: 1
namespace: drivesel
title: Drive train, one peak for gear unit and coupling
internal: true

rules:
  machine_peak:
    label: The machine's peak, where it has one
    unit: Nm
    source: bauer, 6.2
    hit: first
    cases:
      - when: given(peak_torque) and given(overload_ratio) and max(peak_torque, overload_ratio * load_torque) > load_torque
        formula: max(peak_torque, overload_ratio * load_torque)
      - when: given(overload_ratio) and overload_ratio > 1
        formula: overload_ratio * load_torque
      - otherwise: {unknown: No peak above the load torque is known.}

  coupling_peak:
    label: Peak that the coupling gets from the load
    unit: Nm
    source: bauer, 6.2
    hit: first
    cases:
      - {when: given(machine_peak) and given(load_peak_torque), formula: "max(machine_peak, load_peak_torque)"}
      - {when: given(machine_peak), formula: machine_peak}
      - otherwise: {formula: load_peak_torque}

  shock_of_peak:
    label: Shock that goes with this peak
    choices: [light, medium, heavy]
    source: bauer, 6.2
    note: Our reading. Bauer's moderate shocks, up to 1.6 times the load, count as medium, and higher ones as heavy.
    hit: first
    cases:
      - {when: not given(coupling_peak), unknown: No peak is known.}
      - {when: coupling_peak <= 1.6 * load_torque, then: medium}
      - otherwise: heavy
