format: 1
title: No motor turns at 2000 rpm
pack: pump-drive
facts:
  flow: 50 m3/h
  head: 32 m
  pump_efficiency: 0.72
  speed: 2000 rpm
expect:
  status: out_of_scope
