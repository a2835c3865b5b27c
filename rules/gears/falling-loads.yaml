format: 1
namespace: drivesel
title: Loads that can fall
internal: true

inputs:
  carries_people:
    label: Carries people
    group: Load
    type: boolean
    optional: true
    help: Whether anyone rides on the load. Lifts and platforms have safety rules of their own, which are not covered.

rules:
  lifting_mark:
    label: The catalog marks the machine as lifting
    source: bauer, 6.3
    lookup: {catalog: driven-machines, column: lifts, where: {machine: machine}}

  passenger_mark:
    label: The catalog marks the machine as carrying people
    source: bauer, 6.3
    lookup: {catalog: driven-machines, column: carries_people, where: {machine: machine}}

  machine_lifts:
    label: The machine lifts its load
    source: bauer, 6.3
    formula: given(lifting_mark) and lifting_mark

notices:
  carries_people:
    level: stop
    when: (given(carries_people) and carries_people) or (given(passenger_mark) and passenger_mark)
    text: These methods do not cover a drive that carries people. It must be designed and approved to the rules for lifts.
  brake_not_checked:
    not_checked: true
    level: warning
    when: gear_unit_sized_alone and machine_lifts
    text: The brake that this load needs. A worm's self-locking is no brake. The method Drive train (drive-train) gives the brake torque.
