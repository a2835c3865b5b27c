format: 1
namespace: drivesel
title: Roller clutch, a bore finer than the table's
internal: true
# Part of clutch-fits, whose names it reads.

rules:
  judged_bore_class:
    label: Class as which the bore is judged
    scale: bore_class
    source: schaeffler, p. 795
    note: Our reading. Grade 5 lies within grade 6 of the same letter, so it is as good.
    hit: first
    cases:
      - when: {bore_tolerance: N5}
        then: N6
      - when: {bore_tolerance: R5}
        then: R6
      - otherwise: {formula: bore_tolerance}
