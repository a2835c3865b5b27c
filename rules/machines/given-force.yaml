format: 1
namespace: drivesel
title: A pull or a force that is given directly
internal: true

inputs:
  load_can_fall:
    label: The load can fall or run back
    group: Machine
    type: boolean
    help: Whether the load would move by itself with the motor off. Asked only where you give the force. If so, all of it is held.
