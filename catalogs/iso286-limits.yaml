format: 1
title: Limit deviations of bores and shafts up to 50 mm
source: ISO 286, from two independent printed tables
note: The two tables agree; the standard itself was not consulted. Only the classes that roller clutches need are listed.
columns:
  tolerance_class: {label: Tolerance class, type: text}
  over: {label: Nominal size over, unit: mm, range: from 0}
  up_to_incl: {label: Nominal size up to, unit: mm, range: over 0}
  upper: {label: Upper deviation, unit: um}
  lower: {label: Lower deviation, unit: um}
