format: 1
namespace: drivesel
adds_to: gear-units
title: Motovario SN parallel-shaft gear units
source: Motovario catalogue SN, 2024, pp. 68-71, 26, 30 and 33
note: >-
  Taken second-hand from a reseller's transcription, not from the maker's pages. Power, torque and ratio are
  consistent in every row. Radial loads are for a solid shaft. No thermal power is listed. The starting efficiency is
  taken equal to the running one.
notice: Confirm the gear unit's figures against Motovario's current catalogue before you order.
every_row: {maker: Motovario, gear_type: parallel_shaft, on_request: true}
