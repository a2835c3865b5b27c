format: 1
namespace: drivesel
adds_to: gear-units
title: Motovario B and BA bevel gear units
source: Motovario catalogue B and BA, pp. 137-151, 25 and 34
note: >-
  Taken second-hand from a reseller's transcription, not from the maker's pages. Power, torque and ratio are
  consistent in every row. Radial loads are for a solid shaft. The starting efficiency is taken equal to the running
  one.
notice: Confirm the gear unit's figures against Motovario's current catalogue before you order.
every_row: {maker: Motovario, gear_type: bevel, on_request: true}
