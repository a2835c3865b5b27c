format: 1
namespace: drivesel
adds_to: motors
title: Siemens motors, 2 to 8 poles, 50 Hz
source: Siemens catalogue D 81.1, 12/2021, pp. 3/8-3/25
note: >-
  Machine-read twice from a public copy of the maker's pages, not from the maker's own server. Power, speed, torque
  and current are consistent. Torque ratios and inertias have a single source. Some shaft sizes come from a frame
  table, and some are empty.
notice: Confirm the motor's figures against Siemens's current catalogue before you order.
every_row: {maker: Siemens, on_request: true}
