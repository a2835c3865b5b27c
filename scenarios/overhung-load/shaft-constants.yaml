title: The shaft constants of sizes 0 to 4
source: RD catalogue, 4.1.6
pack: overhung-load
facts:
  rated_radial_load: 3000 N
  radial_load: 1000 N
  load_position: 10 mm
  size: 0
expect:
  values: {mid_shaft: 17.5, bearing_offset: 15.5, bearing_lever: 33}
variants:
  - {facts: {size: 1}, expect: {values: {mid_shaft: 20, bearing_offset: 23, bearing_lever: 43}}}
  - {facts: {size: 2}, expect: {values: {mid_shaft: 25, bearing_offset: 24, bearing_lever: 49}}}
  - {facts: {size: 3}, expect: {values: {mid_shaft: 30, bearing_offset: 27, bearing_lever: 57}}}
  - {facts: {size: 4}, expect: {values: {mid_shaft: 35, bearing_offset: 31, bearing_lever: 66}}}
