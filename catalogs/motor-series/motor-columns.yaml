format: 1
namespace: drivesel
adds_to: motors
title: Further columns of motors, which a sheet may leave out
columns:
  maker: {label: Maker, type: text}
  poles: {label: Poles, type: integer, range: from 2}
  frequency: {label: Rated frequency, unit: Hz, range: from 10, help: The mains frequency at which the figures hold.}
  starting_current_ratio: {label: Starting current over rated current, range: from 1}
  efficiency_class: {label: Efficiency class, type: text}
  motor_efficiency: {label: Motor efficiency, unit: "%", range: over 0 up to 100}
  mass: {label: Mass, unit: kg, range: over 0}
  on_request:
    label: Offered when makers are compared
    type: boolean
    help: Such a motor takes part only with the input motor_maker, or where the catalog's own rows lack the pole number.
