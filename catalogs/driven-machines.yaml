format: 1
title: Usual load classes of driven machines
source: H. Greiner, Service Factors, Danfoss Bauer EP 3200 (Russian edition), 6.3
note: >-
  The names are model-translated from the Russian. The source lists a stone crusher twice, in class II among the conveyors
  and in class III under stone and earth; only the second is kept. The source calls the whole table a rough guide.
id: machine
columns:
  load_class: {label: Usual load class, choices: [I, II, III]}
