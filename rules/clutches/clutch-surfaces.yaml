format: 1
title: Roller clutch, surfaces of shaft and bore
internal: true
use: [clutch-duty]

inputs:
  shaft_hardness:
    label: Surface hardness of the shaft
    unit: HV
    range: over 0
    optional: true
    group: Shaft
    help: Vickers hardness where the rollers run, from the heat treatment note on the drawing.
  case_depth:
    label: Hardening depth of the shaft
    symbol: CHD
    unit: mm
    range: from 0
    optional: true
    group: Shaft
    help: CHD or Rht after grinding, from the heat treatment note on the drawing.
  shaft_roughness:
    label: Roughness of the shaft
    symbol: Ra
    unit: um
    range: over 0
    optional: true
    group: Shaft
    help: Ra, not Rz, where the rollers run. From the shaft's drawing.
  bore_roughness:
    label: Roughness of the bore
    symbol: Ra
    unit: um
    range: over 0
    optional: true
    group: Housing
    help: Ra, not Rz, from the housing's drawing.

rules:
  min_shaft_hardness: {label: Least shaft hardness, unit: HV, source: "schaeffler, p. 798", formula: 670 HV}
  max_shaft_hardness: {label: Highest shaft hardness, unit: HV, source: "schaeffler, p. 798", formula: min_shaft_hardness + 170 HV}
  min_case_depth: {label: Least hardening depth, unit: mm, source: "schaeffler, p. 798", formula: 0.3 mm}
  max_shaft_roughness: {label: Highest shaft roughness Ra, unit: um, source: "schaeffler, p. 798", formula: 0.4 um}
  shaft_chamfer_length: {label: Approximate length of the shaft's chamfer, unit: mm, source: "schaeffler, p. 798", formula: 1 mm}
  shaft_chamfer_angle: {label: Angle of the shaft's chamfer, unit: deg, source: "schaeffler, p. 798", formula: 15 deg}
  max_bore_roughness: {label: Highest bore roughness Ra, unit: um, source: "schaeffler, p. 795", formula: 0.8 um}
  bore_chamfer_angle: {label: Angle of the bore's chamfer, unit: deg, source: "schaeffler, p. 795", formula: 15 deg}

checks:
  shaft_hardness:
    label: Shaft hardness
    margin: false
    source: schaeffler, p. 798
    when: given(shaft_hardness)
    require: min_shaft_hardness <= shaft_hardness <= max_shaft_hardness
    advice: The rollers run on the shaft itself. Harden and grind it to between 670 and 840 HV.
  case_depth:
    label: Hardening depth
    margin: false
    source: schaeffler, p. 798
    when: given(case_depth)
    require: case_depth >= min_case_depth
  shaft_roughness:
    label: Shaft roughness
    margin: false
    source: schaeffler, p. 798
    when: given(shaft_roughness)
    require: shaft_roughness <= max_shaft_roughness
  bore_roughness:
    label: Bore roughness
    margin: false
    source: schaeffler, p. 795
    when: given(bore_roughness)
    require: bore_roughness <= max_bore_roughness

notices:
  surfaces:
    level: info
    source: schaeffler, pp. 795, 798
    text: >-
      Shaft: ground to Ra {max_shaft_roughness}, {min_shaft_hardness} to {max_shaft_hardness} at least {min_case_depth} deep,
      chamfer about {shaft_chamfer_length} at {shaft_chamfer_angle}. Bore: Ra {max_bore_roughness}, chamfer at {bore_chamfer_angle}.
