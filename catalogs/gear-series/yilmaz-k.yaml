format: 1
namespace: drivesel
adds_to: gear-units
title: Yilmaz K bevel gear units
source: Yilmaz Redüktör catalogue K, pp. 460-469
note: >-
  Machine-read from a public copy of the maker's pages, not from the maker's own server. Power and torque are
  consistent, and the efficiency of each number of stages is worked out from them. Shaft and bore sizes are not
  checked, and no motor frames are listed. The starting efficiency is taken equal to the running one. The rating basis
  was not read from the maker: 8 h is taken, the shortest in Danfoss Bauer's survey of 42 makers (EP 3200, 4), which
  is the safe side.
notice: Confirm the gear unit's figures against Yilmaz's current catalogue before you order.
every_row: {maker: Yilmaz, gear_type: bevel, on_request: true}
