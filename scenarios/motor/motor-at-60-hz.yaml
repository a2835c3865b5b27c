title: A 50 Hz motor on 60 Hz mains
source: Worked out separately from the catalog figures
pack: motor
facts:
  load_torque: 20 Nm
  output_speed: 1750 rpm
  mains_frequency: 60 Hz
expect:
  status: ok
  best: 100LC-4
  parts:
    100LC-4:
      notices:
      - converted_to_60_hz
