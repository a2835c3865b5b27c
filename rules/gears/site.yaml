format: 1
namespace: drivesel
title: The air around a drive
internal: true

inputs:
  ambient_temperature:
    label: Ambient temperature
    group: Duty
    unit: degC
    range: over -273.15
    default: 20 degC
    help: The air around the drive on the hottest working day, from the site's specification.
