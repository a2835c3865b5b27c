format: 1
namespace: drivesel
title: Usual shafts of three-phase motors, by poles and power
source: ABB M3BP, 9AKK105944 EN 02-2020; Siemens D 81.1, 12/2021; Motive catalogue of three-phase motors
note: >-
  Each band ends at a listed power, and has the thickest shaft that one of the three makers lists up to that power.
  The motors are IEC frames for 50 Hz. NEMA frames and special shafts differ.
columns:
  poles: {label: Poles, type: integer, range: from 2}
  over: {label: Rated power over, unit: kW, range: from 0}
  up_to: {label: Rated power up to, unit: kW, range: over 0}
  shaft_diameter: {label: Shaft diameter, unit: mm, range: over 0}
