format: 1
namespace: drivesel
adds_to: gear-units
title: Further columns of gear units, which a sheet may leave out
columns:
  maker: {label: Maker, type: text}
  series: {label: Series, type: text}
  size_torque: {label: Highest rating of the housing, unit: Nm, range: over 0}
  max_input_speed: {label: Highest input speed, unit: rpm, range: over 0}
  hollow_bore: {label: Hollow shaft bore, unit: mm, range: over 0}
  least_frame: {label: Smallest motor frame, unit: mm, range: over 0}
  largest_frame: {label: Largest motor frame, unit: mm, range: over 0}
  mass: {label: Mass, unit: kg, range: over 0}
  bores_listed:
    label: The series lists its hollow shafts
    type: boolean
    help: A unit of such a series that has no hollow_bore may have no hollow shaft.
  on_request:
    label: Offered when makers are compared
    type: boolean
    help: Such a unit takes part only with the input maker, or where the catalog's own rows lack the gear type.
