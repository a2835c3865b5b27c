format: 1
namespace: drivesel
title: Gear unit, too weak whatever its rating stands for
internal: true

rules:
  least_basis_factor:
    label: Lowest rating basis factor that this unit could have
    source: bauer, 4 and 5.1
    hit: first
    cases:
      - {when: given(basis_factor), formula: basis_factor}
      - {when: {gear_type: worm}, then: 1.0, note: A longer basis earns a worm unit nothing.}
      - otherwise: {formula: (16 h / 24 h) ^ (1 / 3)}
        note: No rating stands for more than 24 h a day.

  least_rating:
    label: Rating needed, at the least
    unit: Nm
    source: bauer, 2 and 5.1
    formula: >-
      max(required_torque * least_basis_factor, if given(least_service_factor) then least_service_factor * load_torque else 0)
      * load_growth

checks:
  torque_at_best:
    label: Rated torque, on the kindest reading
    margin: false
    source: bauer, 2 and 5.1
    note: Another input speed never raises a rating. To pass here proves nothing; the check torque decides.
    when: >-
      given(part.rated_torque)
      and not (given(part.gear_type) and given(part.rating_hours) and given(part.rated_input_speed))
    require: part.rated_torque >= least_rating
    advice: The unit is too weak, whatever running time and input speed it is rated for.
