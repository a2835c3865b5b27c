format: 1
namespace: drivesel
title: Motor power by altitude and ambient temperature
source: Siemens, Application Manual for NEMA Motors, 05/08
note: Of 28 cells compared with another Siemens manual, 27 agree.
columns:
  altitude: {label: Altitude, unit: m}
  ambient: {label: Ambient temperature, unit: degC}
  factor: {label: Share of the rated power, range: over 0 up to 2}
