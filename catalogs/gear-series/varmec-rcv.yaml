format: 1
namespace: drivesel
adds_to: gear-units
title: Varmec RCV helical gear units
source: Varmec catalogue RCV and CV, pp. 10, 24, 28 and 52-84
note: >-
  Taken from the text of a public copy of the maker's catalogue. Of 1713 comparisons with its own geared motor tables,
  1712 agree. Radial loads are those of the next higher speed listed. The starting efficiency is taken equal to the
  running one. The rating basis was not read from the maker: 8 h is taken, the shortest in Danfoss Bauer's survey of
  42 makers (EP 3200, 4), which is the safe side.
notice: Confirm the gear unit's figures against Varmec's current catalogue before you order.
every_row: {maker: Varmec, gear_type: helical, on_request: true}
