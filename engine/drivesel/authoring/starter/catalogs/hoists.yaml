# yaml-language-server: $schema=../schemas/catalog.json
format: 1
title: Hoists (made up)
source: Starter guide (made up)
id: designation
columns:
  capacity: {label: Capacity, unit: kg, range: over 0}
  mass: {label: Own mass, unit: kg, range: over 0}
