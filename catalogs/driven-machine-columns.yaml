format: 1
namespace: drivesel
adds_to: driven-machines
title: What the kind of machine says about safety
columns:
  lifts: {label: Its load can fall, type: boolean}
  carries_people: {label: Carries people, type: boolean}
