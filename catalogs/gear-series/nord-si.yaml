format: 1
namespace: drivesel
adds_to: gear-units
title: NORD SI worm gear units
source: NORD catalogue G1035, pp. A12-A19 and B26-B39
note: >-
  Taken from the text of a public copy of the maker's catalogue; the torques agree with its inch edition. Where the
  listed input power is the tighter limit, the torque is lowered to match. The thermal power is that of the largest
  motor allowed for runs over 1 h. No radial loads are listed. The rating basis was not read from the maker: 8 h is
  taken, the shortest in Danfoss Bauer's survey of 42 makers (EP 3200, 4), which is the safe side.
notice: Confirm the gear unit's figures against NORD's current catalogue before you order.
every_row: {maker: NORD, gear_type: worm, on_request: true}
