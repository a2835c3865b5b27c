format: 1
title: Load class
internal: true
use: [bauer-guide, load-torque, inertia-factor, transmission-class]

inputs:
  overload_ratio:
    label: Overload ratio
    symbol: M/MN
    group: Shocks
    range: over 0
    derive: peak_torque / load_torque
    worse: higher
    source: bauer, 6.2
    note: >-
      The source divides the peak by the rated torque, which is not known before a unit is chosen. The load torque is
      used in its place: it is the smaller of the two, so the ratio errs high.
    help: >-
      The highest torque that the machine causes in normal work, over its steady torque: 1 for an even load. Ask the
      machine's maker, or give peak_torque. Leave out the motor's starting and braking peaks, which count through
      inertia_factor and starts_per_hour.
  peak_torque:
    label: Peak torque of the machine
    symbol: M
    group: Shocks
    unit: Nm
    range: over 0
    optional: true
    source: bauer, 6.1 and 6.2
    help: >-
      The highest torque at the output shaft in normal work (a cold start, a hard lump), measured or from the machine's
      maker. Leave out the motor's starting and braking peaks.
  machine:
    label: Driven machine
    group: Shocks
    choices: {catalog: driven-machines, label: label, group: sector, other_names: other_names}
    optional: true
    source: bauer, 6.3
    help: >-
      A name from `drivesel parts driven-machines`. Its usual class is a rough stand-in for inertia_factor or
      overload_ratio where you do not know them.
  stated_class:
    label: Load class already known
    choice_names:
      I: [class I, class 1, uniform, uniform load]
      II: [class II, class 2, moderate, moderate shocks, moderate shock]
      III: [class III, class 3, heavy, heavy shocks, heavy shock]
    group: Shocks
    scale: load_classes
    optional: true
    help: >-
      A class from the customer's specification or an earlier sizing. It stands in for inertia_factor or overload_ratio
      where you do not know them, and the result is never below it.

rules:
  machine_class:
    label: Usual load class of the machine
    scale: load_classes
    source: bauer, 6.3
    lookup:
      catalog: driven-machines
      column: load_class
      where: {machine: machine}

  estimated_class:
    label: Load class that stands in for a missing figure
    scale: load_classes
    source: bauer, 6.3
    hit: first
    cases:
      - when: given(machine) and given(stated_class)
        formula: max(machine_class, stated_class)
      - when: given(machine)
        formula: machine_class
      - otherwise: {formula: stated_class}

  # Half a figure (load_inertia or peak_torque alone) asks for its other half; an estimate would ignore it.
  inertia_estimated:
    label: An estimate stands in for FI
    source: bauer, 6.3
    formula: not (given(inertia_factor) or given(load_inertia)) and (given(machine) or given(stated_class))

  overload_estimated:
    label: An estimate stands in for M/MN
    source: bauer, 6.3
    formula: not (given(overload_ratio) or given(peak_torque)) and (given(machine) or given(stated_class))

  class_by_inertia:
    label: Load class by inertia
    scale: load_classes
    source: bauer, 7, 11.4 and 12.5
    hit: first
    cases:
      - {when: {inertia_estimated: true}, formula: estimated_class}
      - {when: {inertia_factor: up to 1.3}, then: I}
      - {when: {inertia_factor: over 1.3 up to 4}, then: II}
      - {when: {inertia_factor: over 4}, then: III}

  class_by_overload:
    label: Load class by overload
    scale: load_classes
    source: bauer, 6.2, 11.4 and 12.5
    hit: first
    cases:
      - {when: {overload_estimated: true}, formula: estimated_class}
      - {when: {overload_ratio: up to 1}, then: I}
      - {when: {overload_ratio: over 1 up to 1.6}, then: II}
      - {when: {overload_ratio: over 1.6 up to 2}, then: III}
      - when: {overload_ratio: over 2}
        stop: >-
          No service factor covers an overload ratio above 2. Limit the torque with a slip clutch, a fluid coupling or
          a shear pin, or size for half the peak: raise the load (for a machine, its pull, force or mass) until the steady
          torque is half the peak, and give an overload ratio of 2.

  load_class:
    label: Load class
    scale: load_classes
    source: bauer, 11.4 and 12.5
    hit: first
    cases:
      - when: given(stated_class)
        formula: max(class_by_inertia, class_by_overload, class_by_transmission, stated_class)
      - otherwise: {formula: "max(class_by_inertia, class_by_overload, class_by_transmission)"}

notices:
  jam_not_covered:
    not_checked: true
    level: warning
    source: bauer, 6.2
    when: not given(overload_ratio) or overload_ratio > 1.6
    text: >-
      No service factor covers a jam, such as a blocked crusher or chain or a crane on its buffer. If the machine can jam,
      fit a slip clutch, a fluid coupling or a shear pin.
  machine_is_rough_guide:
    level: warning
    source: bauer, 6.3
    when: given(machine) and (inertia_estimated or overload_estimated)
    text: >-
      Class {machine_class} for {machine} is only a rough guide. For a final selection, give whichever of the inertia
      and overload_ratio is still missing.
  stated_class_stands_in:
    level: warning
    source: bauer, 11.4 and 12.5
    when: given(stated_class) and (inertia_estimated or overload_estimated)
    text: The stated class {stated_class} is taken on trust. Give both inertia_factor and overload_ratio to check it.
  machine_usually_higher:
    level: warning
    source: bauer, 6.3
    when: given(machine) and machine_class > load_class
    text: Your figures give class {load_class}, but {machine} is usually class {machine_class}.
  transmission_sets_class:
    level: info
    source: bauer, 8
    when: >-
      class_by_transmission > max(class_by_inertia, class_by_overload)
      and not (given(stated_class) and stated_class >= class_by_transmission)
    text: >-
      The transmission ({transmission}) alone sets class {load_class}. An element that is gentler on shocks costs less
      than a bigger unit.
