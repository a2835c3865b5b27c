format: 1
title: The Bauer service factor guide
internal: true

sources:
  bauer: H. Greiner, Service Factors, Danfoss Bauer EP 3200 (Russian edition)
