format: 1
title: Jaw couplings of the ROTEX size pattern, sizes 19 to 90
source: SATI catalogue, SG couplings, pp. 305-315
note: >-
  The torques and speeds match those of Rathi's RRJ range, and size 90 matches the ROTEX 90 of the sizing article.
  Bore ranges vary from maker to maker. The misalignment limits are for 1500 rpm.
notice: Confirm the coupling, and above all its bore range, against the maker's current catalogue before you order.
id: designation
every_row: {maker: SATI}
columns:
  designation: {other_names: [model, type designation, part number, order code, Bezeichnung]}
  size: {label: Size, type: integer, range: over 0}
  spider: {label: Spider, choices: [92ShA, 98ShA]}
  hub_material: {label: Hub material, choices: [steel, grey_iron, nodular_iron, aluminium]}
  rated_torque: {label: Rated torque, unit: Nm, range: over 0, main: true, other_names: [nominal torque, TKN]}
  max_torque: {label: Maximum torque, unit: Nm, range: over 0, other_names: [TKmax]}
  max_speed: {label: Speed limit, unit: rpm, range: over 0, other_names: [maximum speed]}
  min_bore: {label: Smallest bore, unit: mm, range: from 0}
  max_bore: {label: Largest bore, unit: mm, range: over 0}
  hub_length: {label: Hub length, unit: mm, range: over 0}
  outer_diameter: {label: Outer diameter, unit: mm, range: over 0}
  axial_misalignment: {label: Axial offset limit, unit: mm, range: over 0}
  radial_misalignment: {label: Radial offset limit, unit: mm, range: over 0}
  angular_misalignment: {label: Angular offset limit, unit: deg, range: over 0}
  maker: {label: Maker, type: text, optional: true, other_names: [manufacturer, brand]}
