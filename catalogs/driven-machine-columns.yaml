format: 1
namespace: drivesel
adds_to: driven-machines
title: Names of the driven machines, and what their kind says about safety
columns:
  lifts: {label: Its load can fall, type: boolean}
  carries_people: {label: Carries people, type: boolean}
  label: {label: Name, type: text}
  sector: {label: Sector, type: text}
  other_names: {label: Also called, type: text}
