format: 1
namespace: drivesel
title: Gravity
internal: true

sources:
  mechanics: Elementary mechanics

rules:
  gravity: {label: Gravity, symbol: g, unit: m/s2, source: mechanics, formula: 9.81 m/s2}
