format: 1
title: The power number does not hold in a thick liquid
pack: mixer-drive
facts:
  impeller_diameter: 600 mm
  speed: 120 rpm
  power_number: 5
  viscosity: 5000 cP
expect:
  status: out_of_scope
