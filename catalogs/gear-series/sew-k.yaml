format: 1
namespace: drivesel
adds_to: gear-units
title: SEW K bevel gear units
source: SEW-Eurodrive, Gear Units, 26878585/EN 11/2021, pp. 437-452
note: >-
  Machine-read from a public copy of the maker's pages, not from the maker's own server. Speed and ratio are
  consistent in every row. Of 868 rows of R, F and K compared with a compatible maker's figures, 809 lie within 10 %.
  The efficiencies are SEW's 98, 97 and 96 % for one, two and three stages. Radial loads are for the middle of a solid
  shaft. The frames are only those whose adapter carries the unit's rating, or 1.5 times the frame's largest motor.
  Rows with a thermal footnote are omitted, and no shaft sizes are listed. The starting efficiency is taken equal to
  the running one. The rating basis was not read from the maker: 8 h is taken, the shortest in Danfoss Bauer's survey
  of 42 makers (EP 3200, 4), which is the safe side.
notice: Confirm the gear unit's figures against SEW's current catalogue before you order.
every_row: {maker: SEW, gear_type: bevel, on_request: true}
