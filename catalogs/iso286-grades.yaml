format: 1
title: Standard tolerance grades up to 50 mm
source: ISO 286, from two independent printed tables
note: The two tables agree; the standard itself was not consulted. Only the grades that roller clutches need are listed.
columns:
  grade: {label: Tolerance grade, type: text}
  over: {label: Nominal size over, unit: mm, range: from 0}
  up_to_incl: {label: Nominal size up to, unit: mm, range: over 0}
  value: {label: Tolerance, unit: um, range: over 0}
