format: 1
namespace: drivesel
title: Motor, a hot or high site
internal: true
use: [drivesel.site]

sources:
  siemens: Siemens, Application Manual for NEMA Motors, 05/08

inputs:
  altitude:
    label: Altitude
    group: Duty
    unit: m
    default: 1000 m
    help: Of the site, above sea level. Thin air cools less, which counts from 1000 m on.

rules:
  listed_site_factor:
    label: Factor for altitude and ambient temperature
    range: over 0 up to 2
    source: siemens
    curve:
      of: ambient_temperature
      family: altitude
      catalog: drivesel.motor-site-derating
      columns: {of: ambient, family: altitude, value: factor}
      below: level
      above: {unknown: The motor's derating table ends at 60 degC. Ask the maker.}
      family_below: level
      family_above: {unknown: The motor's derating table ends at 4000 m. Ask the maker.}

  site_factor:
    label: Site factor
    symbol: k
    range: over 0 up to 2
    source: siemens
    note: No credit is taken for a cool site.
    formula: min(listed_site_factor, 1)
