format: 1
namespace: drivesel
adds_to: motors
title: ABB M3BP motors, 2 to 8 poles, 50 Hz
source: ABB M3BP catalogue, 9AKK105944 EN 02-2020, pp. 26, 43, 44 and 46
note: >-
  Machine-read twice from a public copy of the maker's pages, not from the maker's own server. Power, speed, torque
  and current are consistent. Torque ratios and inertias have a single source. Some shaft sizes come from a frame
  table, and some are empty.
notice: Confirm the motor's figures against ABB's current catalogue before you order.
every_row: {maker: ABB, on_request: true}
