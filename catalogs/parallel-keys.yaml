format: 1
title: Parallel keys by shaft diameter
source: DIN 6885-1, as printed in Flender catalogue MD 10.1
note: Compared with a second printed table. It covers shafts over 6 mm up to 500 mm.
columns:
  over: {label: Shaft diameter over, unit: mm, range: from 0}
  up_to: {label: Shaft diameter up to, unit: mm, range: over 0}
  width: {label: Key width, unit: mm, range: over 0}
  height: {label: Key height, unit: mm, range: over 0}
  shaft_depth: {label: Keyway depth in the shaft, unit: mm, range: over 0}
