catalog driven-machines columns: [load_class]
catalog driven-machines columns load_class choices: [I, II, III]
catalog driven-machines parts: &id004 [chemical_agitator_light, chemical_agitator_viscous, chemical_centrifuge_heavy,
  chemical_centrifuge_light, chemical_cooling_drum, chemical_drying_drum, chemical_mixer, construction_concrete_mixer,
  construction_hoist, construction_road_machine, conveying_apron_conveyor, conveying_belt_bucket_conveyor, conveying_belt_conveyor_bulk,
  conveying_belt_conveyor_piece_goods, conveying_chain_conveyor, conveying_chain_driven_conveyor, conveying_circular_conveyor,
  conveying_drum_conveyor, conveying_fixed_boom_loader, conveying_flour_bucket_conveyor, conveying_general_conveyor,
  conveying_goods_lift, conveying_inclined_hoist, conveying_passenger_lift, conveying_screw_conveyor, conveying_steel_belt_conveyor,
  cranes_derricking_gear, cranes_hoisting_gear, cranes_luffing_gear, cranes_slewing_gear, cranes_travelling_gear,
  fans_axial_or_radial_blower, fans_cooling_tower_fan, fans_induced_draught_fan, fans_rotary_blower, food_beet_cutter,
  food_beet_washer, food_cane_crusher, food_cane_cutter, food_dough_kneader, food_filling_machine, food_masher,
  food_packaging_machine, laundry_tumble_dryer, laundry_washing_machine, metalworking_forging_machine, metalworking_forging_press,
  metalworking_line_shaft, metalworking_machine_tool_auxiliary_drive, metalworking_machine_tool_main_drive, metalworking_plate_bender,
  metalworking_plate_leveller, metalworking_plate_straightener, metalworking_press, metalworking_punch, metalworking_shears,
  paper_board_machine, paper_calender, paper_couch_press, paper_drying_cylinder, paper_glazing_cylinder, paper_pulp_grinder,
  paper_pulper, paper_suction_press, paper_suction_roll, paper_waste_shredder, plastics_crusher, plastics_extruder,
  plastics_kneader, plastics_mixer, rolling_mill_billet_shears, rolling_mill_blooming_mill, rolling_mill_coiler,
  rolling_mill_cold_rolling_mill, rolling_mill_continuous_caster, rolling_mill_cooling_bed, rolling_mill_cropping_shears,
  rolling_mill_descaler, rolling_mill_forming_machine, rolling_mill_ingot_conveyor, rolling_mill_load_platform,
  rolling_mill_plate_shears, rolling_mill_roll_adjuster, rolling_mill_roller_straightener, rolling_mill_roller_table_heavy,
  rolling_mill_roller_table_light, rolling_mill_sheet_mill, rolling_mill_shifting_device, rolling_mill_tilter, rolling_mill_tinplate_mill,
  rolling_mill_track_tractor, rolling_mill_trimming_shears, rolling_mill_tube_welder, rolling_mill_wire_drawing_bench,
  rubber_extruder, rubber_kneader, rubber_mill, rubber_mixer, rubber_rolls, stone_borehole_drill, stone_brick_press,
  stone_crusher, stone_hammer_mill, stone_impact_mill, stone_rotary_kiln, textile_loom, textile_printing_and_dyeing,
  textile_shredder, textile_tanning_vat, textile_winder, timber_barking_drum, timber_planer, timber_saw_frame, timber_woodworking_machine,
  water_rotary_aerator, water_screw]
catalog gear-units columns: [bearing_lever (mm), bearing_offset (mm), efficiency, gear_type, housing_size, max_radial_load
    (N), rated_input_speed (rpm), rated_radial_load (N), rated_torque (Nm), rating_hours (h), ratio, shaft_diameter
    (mm), shaft_length (mm), size, starting_efficiency, thermal_power (kW)]
catalog gear-units columns gear_type choices: [bevel, helical, parallel_shaft, worm]
catalog gear-units parts: [H032-10.14, H032-11.76, H032-13.72, H032-14.66, H032-16.77, H032-18.2, H032-19.9, H032-22.68,
  H032-23.83, H032-26.39, H032-29.7, H032-32.89, H032-37.92, H032-4.7, H032-41.4, H032-47.25, H032-6.23, H032-7.76,
  H032-8.87, H033-108.05, H033-123.71, H033-143.33, H033-178.61, H033-197.17, H033-245.7, H033-53.59, H033-66.78,
  H033-74.84, H033-99.27, H042-10.31, H042-11.8, H042-13.57, H042-15.96, H042-19, H042-21, H042-23.15, H042-26.04,
  H042-27.5, H042-30.45, H042-34.1, H042-37.76, H042-43.75, H042-47.53, H042-5.46, H042-54.25, H042-7.19, H042-8.91,
  H043-114.55, H043-125.69, H043-142.04, H043-165.38, H043-205.07, H043-227.5, H043-282.1, H043-61.83, H043-76.67,
  H043-87.05, H052-11.51, H052-14.24, H052-16.59, H052-18, H052-19.97, H052-21.67, H052-24.71, H052-26.18, H052-28.44,
  H052-31.52, H052-33, H052-38.98, H052-45.36, H052-49.13, H052-5.73, H052-56.11, H052-6.89, H052-8.53, H052-9.56,
  H053-108.95, H053-134.76, H053-157.29, H053-194.56, H053-216.38, H053-267.65, H053-58.81, H053-72.75, H053-90.51,
  H062-11.69, H062-12.67, H062-14.75, H062-16.29, H062-17.67, H062-20.28, H062-23.27, H062-25.7, H062-29.33, H062-32,
  H062-36.99, H062-40.33, H062-46.06, H062-5.38, H062-5.93, H062-7.39, H062-8.5, H062-9.39, H063-118, H063-135.4,
  H063-149.51, H063-170.67, H063-186.18, H063-215.21, H063-234.67, H063-268, H063-49.45, H063-54.61, H063-68, H063-85.82,
  H063-94.76, H082-11.01, H082-13.5, H082-14.9, H082-16.62, H082-18.53, H082-19.38, H082-21.39, H082-22.8, H082-26.6,
  H082-27.88, H082-31.15, H082-34.38, H082-38.7, H082-42.75, H082-48.13, H082-5.39, H082-5.95, H082-7.39, H082-8.02,
  H082-8.85, H083-112.78, H083-124.44, H083-142.15, H083-154.76, H083-162.35, H083-179.13, H083-195.07, H083-222.78,
  H083-56.53, H083-71.48, H083-78.87, H083-85.56, H083-98.09, H102-11.09, H102-13.32, H102-16.09, H102-17.85, H102-19.85,
  H102-21.44, H102-23.97, H102-25.89, H102-28.73, H102-30.72, H102-34.2, H102-38.45, H102-41.3, H102-45.82, H102-5.26,
  H102-51.52, H102-6.36, H102-7.05, H102-8.27, H102-9.99, H103-100.07, H103-120.84, H103-134.06, H103-143.42, H103-160.82,
  H103-181.07, H103-194.21, H103-215.45, H103-242.59, H103-55.47, H103-69.69, H103-79.82, H103-84.16, H103-93.36,
  H122-10.35, H122-12.66, H122-13.86, H122-16.92, H122-19.32, H122-20.57, H122-22.52, H122-24.47, H122-27.49, H122-29.86,
  H122-33, H122-36.13, H122-44.1, H122-5.27, H122-5.78, H122-7.05, H122-7.74, H122-8.48, H123-100.29, H123-108.34,
  H123-118.62, H123-128.18, H123-144.79, H123-155.22, H123-172.8, H123-189.19, H123-207.43, H123-230.92, H123-45.77,
  H123-55.87, H123-67.32, H123-73.71, H123-83.34, H123-89.97, H142-10.47, H142-13.07, H142-15.75, H142-17.45, H142-20.04,
  H142-24.15, H142-26.76, H142-32.24, H142-38.85, H142-43.05, H142-5.27, H142-6.36, H142-7.04, H142-7.84, H142-9.45,
  H143-104.51, H143-115.92, H143-128.47, H143-139.55, H143-154.33, H143-185.96, H143-206.08, H143-48.35, H143-53.53,
  H143-59.22, H143-62.99, H143-71.35, H143-79.07, H143-86.43, H143-96.21, NRV-P063-10, NRV-P063-100, NRV-P063-15,
  NRV-P063-20, NRV-P063-25, NRV-P063-30, NRV-P063-40, NRV-P063-50, NRV-P063-60, NRV-P063-7.5, NRV-P063-80, NRV-P075-10,
  NRV-P075-100, NRV-P075-15, NRV-P075-20, NRV-P075-25, NRV-P075-30, NRV-P075-40, NRV-P075-50, NRV-P075-60, NRV-P075-7.5,
  NRV-P075-80, NRV-P090-10, NRV-P090-100, NRV-P090-15, NRV-P090-20, NRV-P090-25, NRV-P090-30, NRV-P090-40, NRV-P090-50,
  NRV-P090-60, NRV-P090-7.5, NRV-P090-80, NRV-P110-10, NRV-P110-100, NRV-P110-15, NRV-P110-20, NRV-P110-25, NRV-P110-30,
  NRV-P110-40, NRV-P110-50, NRV-P110-60, NRV-P110-7.5, NRV-P110-80, NRV030-10, NRV030-15, NRV030-20, NRV030-25,
  NRV030-30, NRV030-40, NRV030-5, NRV030-50, NRV030-60, NRV030-7.5, NRV030-80, NRV040-10, NRV040-100, NRV040-15,
  NRV040-20, NRV040-25, NRV040-30, NRV040-40, NRV040-5, NRV040-50, NRV040-60, NRV040-7.5, NRV040-80, NRV050-10,
  NRV050-100, NRV050-15, NRV050-20, NRV050-25, NRV050-30, NRV050-40, NRV050-5, NRV050-50, NRV050-60, NRV050-7.5,
  NRV050-80, NRV130-10, NRV130-100, NRV130-15, NRV130-20, NRV130-25, NRV130-30, NRV130-40, NRV130-50, NRV130-60,
  NRV130-7.5, NRV130-80, NRV150-10, NRV150-100, NRV150-15, NRV150-20, NRV150-25, NRV150-30, NRV150-40, NRV150-50,
  NRV150-60, NRV150-7.5, NRV150-80]
catalog iso286-grades columns: [grade, over (mm), up_to_incl (mm), value (um)]
catalog iso286-limits columns: [lower (um), over (mm), tolerance_class, up_to_incl (mm), upper (um)]
catalog jaw-couplings columns: [angular_misalignment (deg), axial_misalignment (mm), hub_length (mm), hub_material,
  max_bore (mm), max_speed (rpm), max_torque (Nm), min_bore (mm), outer_diameter (mm), radial_misalignment (mm),
  rated_torque (Nm), size, spider]
catalog jaw-couplings columns hub_material choices: [aluminium, grey_iron, nodular_iron, steel]
catalog jaw-couplings columns spider choices: [92ShA, 98ShA]
catalog jaw-couplings parts: [19-92A-AL, 19-92A-ST, 19-98A-AL, 19-98A-ST, 24-92A-AL, 24-92A-GJL, 24-98A-AL, 24-98A-GJL,
  28-92A-AL, 28-92A-GJL, 28-98A-AL, 28-98A-GJL, 38-92A-AL, 38-92A-GJL, 38-98A-AL, 38-98A-GJL, 42-92A-GJL, 42-98A-GJL,
  48-92A-GJL, 48-98A-GJL, 55-92A-GJL, 55-98A-GJL, 65-92A-GJL, 65-98A-GJL, 75-92A-GJL, 75-98A-GJL, 90-92A-GJL, 90-98A-GJL]
catalog motors columns: [frame (mm), rated_power (kW), rated_speed (rpm), rotor_inertia (kgm2), shaft_diameter (mm),
  shaft_length (mm), starting_torque_ratio]
catalog motors parts: [100LA-4, 100LB-4, 100LC-4, 112M-4, 112MB-4, 112MC-4, 132MA-4, 132MB-4, 132MC-4, 132MD-4,
  132S-4, 160L-4, 160M-4, 180L-4, 180M-4, 200L-4, 225M-4, 225S-4, 250M-4, 280M-4, 280S-4, 315LA-4, 315LB-4, 315M-4,
  315S-4, 355L-4, 355M-4, 56A-4, 56B-4, 63A-4, 63B-4, 63C-4, 71A-4, 71B-4, 71C-4, 80A-4, 80B-4, 80C-4, 90L-4, 90LB-4,
  90S-4]
catalog parallel-keys columns: [height (mm), over (mm), shaft_depth (mm), up_to (mm), width (mm)]
catalog roller-clutches columns: [bearing, dynamic_rating (N), fatigue_limit (N), knurled, mass (g), max_load_speed
    (N*rpm), max_radial_load (N), outer_diameter (mm), rated_torque (Nm), ring_speed_limit (rpm), series, shaft_diameter
    (mm), shaft_speed_limit (rpm), spring, static_rating (N), support_bearing, width (mm)]
catalog roller-clutches columns bearing choices: [none, plain, rolling]
catalog roller-clutches columns series choices: [HF, HFL]
catalog roller-clutches columns spring choices: [plastic, steel]
catalog roller-clutches parts: [HF0306-KF, HF0306-KF-R, HF0406-KF, HF0406-KF-R, HF0612, HF0612-KF, HF0612-KF-R,
  HF0612-R, HF0812, HF0812-KF, HF0812-KF-R, HF0812-R, HF1012, HF1012-KF, HF1216, HF1416, HF1616, HF1816, HF2016,
  HF2520, HF3020, HF3520, HFL0308-KF, HFL0308-KF-R, HFL0408-KF, HFL0408-KF-R, HFL0606-KF-R, HFL0615, HFL0615-KF,
  HFL0615-KF-R, HFL0615-R, HFL0806-KF-R, HFL0822, HFL0822-KF, HFL0822-KF-R, HFL0822-R, HFL1022, HFL1226, HFL1426,
  HFL1626, HFL1826, HFL2026, HFL2530, HFL3030, HFL3530]
command drivesel: [--help, --install-completion, --show-completion, --version]
command drivesel batch: [--catalog, --catalog repeated, --engine, --engine=default, --engine=durable, --help, --jobs,
  --library, --library repeated, --log, --output, --reference, --reference-column, --units, --units=imperial, --units=metric,
  -o, argument 1, argument 2, argument 3, argument 3 repeated]
command drivesel batch requires: [--output, argument 1, argument 2]
command drivesel check: [--format, --format=json, --format=markdown, --format=text, --help, --library, --library
    repeated, argument 1]
command drivesel describe: [--format, --format=json, --format=markdown, --format=text, --help, --library, --library
    repeated, --template, argument 1]
command drivesel describe requires: [argument 1]
command drivesel diff: [--catalog, --catalog repeated, --facts, --format, --format=json, --format=markdown, --format=text,
  --help, --library, --library repeated, --output, --pack, -o, argument 1, argument 2]
command drivesel diff requires: [argument 1, argument 2]
command drivesel init: [--help, argument 1]
command drivesel init requires: [argument 1]
command drivesel log: [--help]
command drivesel log list: [--format, --format=json, --format=markdown, --format=text, --help, --pack, --part, --reference,
  --since, --status, --until, argument 1]
command drivesel log list requires: [argument 1]
command drivesel log replay: [--catalog, --catalog repeated, --engine, --engine=default, --engine=durable, --format,
  --format=json, --format=markdown, --format=text, --help, --library, --library repeated, --pack, --part, --reference,
  --since, --status, --until, argument 1]
command drivesel log replay requires: [argument 1]
command drivesel log show: [--format, --format=html, --format=json, --format=markdown, --format=text, --help, --output,
  --part, --units, --units=imperial, --units=metric, --why, -o, argument 1, argument 2]
command drivesel log show requires: [argument 1, argument 2]
command drivesel log verify: [--format, --format=json, --format=markdown, --format=text, --head, --help, argument
    1]
command drivesel log verify requires: [argument 1]
command drivesel packs: [--format, --format=json, --format=markdown, --format=text, --help, --library, --library
    repeated]
command drivesel parts: [--catalog, --catalog repeated, --format, --format=json, --format=markdown, --format=text,
  --help, --library, --library repeated, --units, --units=imperial, --units=metric, argument 1, argument 2]
command drivesel parts requires: [argument 1]
command drivesel replay: [--catalog, --catalog repeated, --engine, --engine=default, --engine=durable, --format,
  --format=json, --format=markdown, --format=text, --help, --library, --library repeated, --log, argument 1]
command drivesel replay requires: [argument 1]
command drivesel run: [--catalog, --catalog repeated, --engine, --engine=default, --engine=durable, --facts, --format,
  --format=html, --format=json, --format=markdown, --format=text, --help, --library, --library repeated, --log,
  --output, --part, --reference, --save-scenario, --units, --units=imperial, --units=metric, --why, -o, argument
    1, argument 2, argument 2 repeated]
command drivesel run requires: [argument 1]
command drivesel serve: [--allow-origin, --allow-origin repeated, --catalog, --catalog repeated, --edit, --engine,
  --engine=default, --engine=durable, --help, --host, --library, --library repeated, --log, --port]
command drivesel show: [--catalog, --catalog repeated, --engine, --engine=default, --engine=durable, --format, --format=html,
  --format=json, --format=markdown, --format=text, --help, --library, --library repeated, --log, --output, --part,
  --units, --units=imperial, --units=metric, --why, -o, argument 1]
command drivesel show requires: [argument 1]
command drivesel test: [--catalog, --catalog repeated, --coverage, --engine, --engine=default, --engine=durable,
  --help, --library, --library repeated, argument 1]
http GET /: [200 text/html]
http GET /drive-selector.js: [200 text/javascript]
http GET /openapi.json: [200 application/json, decide, decide_backlash_shock, decide_cycloid_reducer, decide_drive_train,
  decide_eccentric_clamp, decide_factor_comparison, decide_gear_unit, decide_jaw_coupling, decide_motor, decide_overhung_load,
  decide_roller_clutch, decide_service_factor, describe_pack, health, list_packs, sheet]
http GET /packs/gear-unit: [200 text/html]
http GET /v1/health: [200 application/json, engine, problems, status]
http GET /v1/packs: [200 application/json, packs]
http GET /v1/packs.packs[]: [description, name, problems, title]
http GET /v1/packs/gear-unit: [200 application/json, catalogs, checks, description, inputs, name, outputs, sources,
  title]
http GET /v1/packs/gear-unit.checks[]: [id, label]
http GET /v1/packs/gear-unit.inputs[]: &id001 [choices, default, derived_from, group, help, label, name, optional,
  range, symbol, type, unit]
http GET /v1/packs/gear-unit.outputs[]: [choices, label, name, range, symbol, type, unit]
http GET /v1/packs/no-such-pack: [404 application/json, problems]
http GET /v1/packs/no-such-pack.problems[]: [code, hint, message, severity]
http POST /v1/packs/gear-unit/decide: [200 application/json, assumed, catalogs, checks, engine, facts, files, fingerprint,
  format, header drivesel-entry, missing, notices, pack, parts, status, summary, trace, values]
http POST /v1/packs/gear-unit/sheet: [200 text/html]
http POST /v1/packs/motor/decide: [422 application/json, problems]
http POST /v1/packs/motor/decide.problems[]: [code, fact, hint, message, severity]
json batch: [assumed, catalogs, checks, engine, facts, files, fingerprint, format, missing, notices, pack, parts,
  passed_through, problems, row, status, summary, trace, values]
json check: [counts, format, problems]
json check.counts: [error, info, warning]
json check.problems[]: [code, column, file, hint, line, message, severity]
json describe: [catalogs, checks, description, inputs, name, outputs, sources, title]
json describe.checks[]: [id, label]
json describe.inputs[]: *id001
json describe.outputs[]: [choices, label, name, range, symbol, type, unit]
json diff: [changes, format, impact, refused, wording]
json diff.changes[]: [aspect, column, file, line, new, old, subject]
json diff.impact[]: &id002 [checks, gained, lost, missing_gained, missing_lost, name, new_best, new_error, new_status,
  notices_gained, notices_lost, old_best, old_error, old_status, pack, reranked, selects_sets, unverified_gained,
  unverified_lost, values]
json diff.impact[].values[]: [name, new, old]
json diff.refused[]: *id002
json diff.wording[]: [aspect, column, file, line, new, old, subject]
json log list: [entries, format]
json log list.entries[]: &id006 [fingerprint, hash, id, pack, part, previous, record_sha256, reference, status,
  time]
json log replay: [entries, format, replayed]
json log replay.entries[]: [changed_files, differences, fingerprint, hash, id, pack, part, previous, problems, record_sha256,
  reference, status, time]
json log replay.entries[].differences[]: [now, recorded, subject]
json log replay.entries[].problems[]: [code, hint, message, severity]
json log show: &id003 [assumed, catalogs, checks, engine, facts, files, fingerprint, format, missing, notices, pack,
  parts, status, summary, trace, values]
json log verify: [entries, format, head, ok, problems]
json log verify.problems[]: [code, hint, message, severity]
json packs[]: [description, name, title]
json parts: [columns, name, note, origin, parts, title]
json parts.columns[]: [choices, label, name, range, type, unit]
json parts.parts[]: [id, values]
json parts.parts[].values.*: [unit, value]
json record: *id003
json record.assumed.*: [unit, value]
json record.catalogs[]: [name, origin]
json record.checks[]: [id, provided, reason, required, unit, utilisation, verdict]
json record.facts.*: [given, unit, value]
json record.files[]: [name, sha256, stands_in]
json record.notices[]: [id, level, source, text]
json record.parts: [allowed, counts, dropped, rejected, unverified]
json record.parts.allowed[]: [checks, id, notices, trace, values]
json record.parts.allowed[].checks[]: [id, provided, required, unit, utilisation, verdict]
json record.parts.allowed[].notices[]: [id, level, source, text]
json record.parts.allowed[].trace[]: [at, how, note, rule, source, unit, uses, value]
json record.parts.allowed[].values.*: [unit, value]
json record.parts.counts: [allowed, rejected, unverified]
json record.parts.dropped[]: [check, count, stage]
json record.parts.rejected[]: [checks, id, notices, values]
json record.parts.rejected[].checks[]: [id, provided, reason, required, unit, utilisation, verdict]
json record.parts.rejected[].notices[]: [id, level, source, text]
json record.parts.rejected[].values.*: [unit, value]
json record.parts.unverified[]: [checks, id, notices, trace, values]
json record.parts.unverified[].checks[]: [id, provided, reason, required, unit, utilisation, verdict]
json record.parts.unverified[].notices[]: [id, level, source, text]
json record.parts.unverified[].trace[]: [at, how, note, rule, source, unit, uses, value]
json record.parts.unverified[].values.*: [unit, value]
json record.trace[]: [at, how, note, rule, source, unit, uses, value]
json record.values.*: [unit, value]
json replay: [changed_files, differences, entries, flaws, format, notices, pack, result]
json replay.differences[]: [now, recorded, subject]
json run: [assumed, catalogs, checks, engine, facts, files, fingerprint, format, missing, notices, pack, part, parts,
  status, summary, trace, values, why]
json run.part: [checks, id, notices, trace, values]
json show: *id003
pack backlash-shock checks: [free_run_up]
pack backlash-shock inputs: [inertia_factor, load_inertia (kgm2), motor_speed (rpm), play (deg), ratio, rotor_inertia
    (kgm2), starting_torque (Nm), twist_angle (deg)]
pack backlash-shock outputs: [gear_share, impact_speed (rpm), output_run_up_angle (deg), run_up_time (s), shock_torque
    (Nm)]
pack backlash-shock values: [gear_share, impact_speed (rpm), inertia_factor, output_run_up_angle (deg), rotor_run_up_angle
    (deg), run_up_time (s), shock_torque (Nm)]
pack cycloid-reducer checks: [bearing_load, bearing_rating, contact_stress, output_holes, output_pin_fit, pin_spacing,
  shortening, undercut]
pack cycloid-reducer inputs: [allowed_contact_stress (MPa), angle (rad), bearing_duty_factor, bearing_material_factor,
  bearing_outer_diameter (mm), bearing_rating (N), bearing_shock_factor, bearing_temperature_factor, contact_duty_factor,
  density (kg/m3), discs, eccentricity (mm), elastic_modulus (MPa), input_speed (rpm), input_torque (Nm), life (h),
  load_sharing_factor, output_hole_diameter (mm), output_pin_diameter (mm), output_pin_factor, output_pin_radius
    (mm), output_pins, pin_circle_diameter (mm), pin_diameter (mm), ratio, reliability_factor, rotation_factor,
  width_ratio]
pack cycloid-reducer outputs: [bearing_load (N), bush_clearance (mm), bush_diameter (mm), contact_stress (MPa),
  disc_width (mm), interference_fit_torque (Nm), output_pin_force (N), output_speed (rpm), output_torque (Nm), pitch
    (mm), required_bearing_rating (N), root_diameter (mm), root_radius (mm), shortening, suggested_eccentricity
    (mm), suggested_pin_circle (mm), suggested_pin_diameter (mm), tip_diameter (mm), tooth_height (mm)]
pack cycloid-reducer values: [bearing_load (N), bearing_speed (rpm), best_shortening, bush_clearance (mm), bush_diameter
    (mm), contact_point_x (mm), contact_point_y (mm), contact_stress (MPa), disc_mass (kg), disc_pitch_diameter
    (mm), disc_torque (Nm), disc_width (mm), equivalent_bearing_load (N), equivalent_torque (Nm), inertia_force
    (N), interference_fit_torque (Nm), least_convex_radius (mm), lobes, max_output_hole_diameter (mm), max_output_pin_diameter
    (mm), max_output_pin_radius (mm), min_output_hole_diameter (mm), min_output_pin_diameter (mm), min_output_pin_radius
    (mm), output_pin_factor, output_pin_force (N), output_pin_force_sum (N), output_speed (rpm), output_torque (Nm),
  pin_centre_x (mm), pin_centre_y (mm), pin_distance (mm), pin_radius (mm), pins, pitch (mm), pole_distance, profile_turn
    (rad), profile_x (mm), profile_y (mm), radial_mesh_force (N), required_bearing_rating (N), ring_pin_force (N),
  room_for_holes (mm), root_diameter (mm), root_radius (mm), shortening, suggested_eccentricity (mm), suggested_pin_circle
    (mm), suggested_pin_diameter (mm), tangential_mesh_force (N), tip_diameter (mm), tip_radius (mm), tooth_height
    (mm)]
pack drive-train catalogs: [gear-units, jaw-couplings, motors]
pack drive-train checks: [coupling.drive_bore, coupling.drive_keyway, coupling.hub_material, coupling.load_bore,
  coupling.load_keyway, coupling.max_torque, coupling.misalignment, coupling.rated_torque, coupling.speed, coupling.spider,
  gear_unit.axial_load, gear_unit.gear_type, gear_unit.input_speed, gear_unit.load_position, gear_unit.output_speed,
  gear_unit.radial_load, gear_unit.thermal, gear_unit.torque, least_power, motor.power, motor_torque, peak_torque,
  starting_torque]
pack drive-train inputs: [aggressive_media, ambient_temperature (degC), angular_offset (deg), axial_load (N), axial_offset
    (mm), drive_mass_factor, drive_shock, gear_type, hours_per_day (h), hub_material, load_mass_factor, load_peak_torque
    (Nm), load_position (mm), load_power (kW), load_shaft (mm), load_shock, load_torque (Nm), machine, machine_inertia
    (kgm2), mixed_duty, output_speed (rpm), overload_ratio, peak_torque (Nm), pitch_diameter (mm), power_reserve
    (%), radial_load (N), radial_offset (mm), shock_under_load, speed_tolerance (%), spider, starts_per_hour (1/h),
  stated_class, teeth, torsional_vibration, transmission, twist_angle (deg)]
pack drive-train inputs drive_shock choices: [heavy, light, medium]
pack drive-train inputs gear_type choices: [bevel, helical, parallel_shaft, worm]
pack drive-train inputs hub_material choices: [aluminium, grey_iron, nodular_iron, steel]
pack drive-train inputs load_shock choices: [heavy, light, medium]
pack drive-train inputs machine choices: *id004
pack drive-train inputs spider choices: [92ShA, 98ShA]
pack drive-train inputs stated_class choices: [I, II, III]
pack drive-train inputs transmission choices: &id005 [cardan_shaft, chain_coupling, coupling_with_play, crank, disc_coupling,
  eccentric, flat_belt, flexible_coupling, gear, gear_coupling, highly_flexible_coupling, hollow_shaft, jaw_coupling,
  pin_and_bush_coupling, rack_and_pinion, rigid_coupling, roller_chain, timing_belt, toothed_chain, v_belt]
pack drive-train outputs: [gear_unit.class_by_overload, machine_power (kW)]
pack drive-train outputs gear_unit.class_by_overload choices: [I, II, III]
pack drive-train part values: [actual_speed (rpm), breakaway_torque (Nm), coupling, drive_mass_factor, gear_unit,
  geared_torque (Nm), inertia_at_motor (kgm2), inertia_factor, load_class, load_mass_factor, motor, motor_rated_torque
    (Nm), required_torque (Nm), service_factor, starting_peak (Nm)]
pack drive-train values: [coupling.drive_shock_factor, coupling.load_inertia (kgm2), coupling.load_key_height (mm),
  coupling.load_keyway_depth (mm), coupling.load_shock_factor, coupling.required_rated_torque (Nm), coupling.start_factor,
  coupling.temperature_factor, gear_unit.class_by_overload, gear_unit.class_by_transmission, gear_unit.duty, gear_unit.element_factor,
  gear_unit.element_loads_shaft, gear_unit.estimated_class, gear_unit.f3, gear_unit.helical_f1_class_ii, gear_unit.machine_class,
  gear_unit.overload_estimated, gear_unit.shock_behaviour, load_torque (Nm), machine_power (kW), overload_ratio,
  radial_load (N)]
pack eccentric-clamp checks: [self_locking]
pack eccentric-clamp inputs: [cam_diameter (mm), cam_friction, eccentricity (mm), hand_force (N), jaw_thickness
    (mm), lever_length (mm), pivot_diameter (mm), pivot_friction]
pack eccentric-clamp outputs: [clamping_force (N), pivot_distance (mm), self_locking_limit (mm)]
pack eccentric-clamp values: [clamping_force (N), contact_radius (mm), pivot_distance (mm), self_locking_limit (mm),
  wedge_angle (rad)]
pack factor-comparison inputs: [ambient_temperature (degC), gear_type, hours_per_day (h), inertia_factor, load_inertia
    (kgm2), load_power (kW), load_torque (Nm), machine, mixed_duty, output_speed (rpm), overload_ratio, peak_torque
    (Nm), rating_hours (h), rotor_inertia (kgm2), shock, starts_per_hour (1/h), stated_class, transmission, twist_angle
    (deg)]
pack factor-comparison inputs gear_type choices: [bevel, helical, parallel_shaft, worm]
pack factor-comparison inputs machine choices: *id004
pack factor-comparison inputs shock choices: [heavy, light, moderate, uniform]
pack factor-comparison inputs stated_class choices: [I, II, III]
pack factor-comparison inputs transmission choices: *id005
pack factor-comparison outputs: [agma_class, agma_factor, bauer_factor, bearing_life_factor, conventional_factor,
  din3990_factor, eight_hour_basis_factor, load_class, sixteen_hour_basis_factor]
pack factor-comparison outputs agma_class choices: [I, II, III]
pack factor-comparison outputs load_class choices: [I, II, III]
pack factor-comparison values: [agma_class, agma_factor, bauer_factor, bearing_life_factor, class_by_inertia, class_by_overload,
  class_by_transmission, continuous_class, conventional_factor, din3990_factor, duty, duty_factor, eight_hour_basis_factor,
  estimated_class, f1, f2, f3, helical_f1, helical_f1_class_ii, helical_f2_multi_shift, helical_f2_one_shift, inertia_estimated,
  inertia_factor, load_class, load_torque (Nm), machine_class, overload_estimated, overload_ratio, required_torque
    (Nm), service_factor, shock, shock_behaviour, sixteen_hour_basis_factor, worm_f1, worm_f2_multi_shift, worm_f2_one_shift]
pack gear-unit catalogs: [gear-units]
pack gear-unit checks: [axial_load, gear_type, input_speed, load_position, output_speed, radial_load, thermal, torque]
pack gear-unit inputs: [ambient_temperature (degC), axial_load (N), gear_type, hours_per_day (h), inertia_factor,
  input_speed (rpm), load_inertia (kgm2), load_position (mm), load_power (kW), load_torque (Nm), machine, mixed_duty,
  output_speed (rpm), overload_ratio, peak_torque (Nm), pitch_diameter (mm), radial_load (N), rotor_inertia (kgm2),
  speed_tolerance (%), starts_per_hour (1/h), stated_class, teeth, transmission, twist_angle (deg)]
pack gear-unit inputs gear_type choices: [bevel, helical, parallel_shaft, worm]
pack gear-unit inputs machine choices: *id004
pack gear-unit inputs stated_class choices: [I, II, III]
pack gear-unit inputs transmission choices: *id005
pack gear-unit outputs: [load_class, radial_load (N), required_torque (Nm), service_factor]
pack gear-unit outputs load_class choices: [I, II, III]
pack gear-unit part values: [actual_speed (rpm), basis_factor, input_power (kW), load_distance (mm), part.rated_torque
    (Nm), permitted_radial_load (N), required_rating (Nm), speed_deviation (%)]
pack gear-unit values: [class_by_inertia, class_by_overload, class_by_transmission, duty, duty_factor, element_factor,
  element_loads_shaft, estimated_class, f1, f2, f3, helical_f1, helical_f1_class_ii, helical_f2_multi_shift, helical_f2_one_shift,
  inertia_estimated, inertia_factor, load_class, load_torque (Nm), machine_class, overload_estimated, overload_ratio,
  radial_load (N), required_torque (Nm), service_factor, shock_behaviour, worm_f1, worm_f2_multi_shift, worm_f2_one_shift]
pack jaw-coupling catalogs: [jaw-couplings]
pack jaw-coupling checks: [drive_bore, drive_keyway, hub_material, load_bore, load_keyway, max_torque, misalignment,
  rated_torque, speed, spider]
pack jaw-coupling inputs: [aggressive_media, ambient_temperature (degC), angular_offset (deg), axial_offset (mm),
  drive_inertia (kgm2), drive_mass_factor, drive_shaft (mm), drive_shock, hub_material, load_inertia (kgm2), load_mass_factor,
  load_peak_torque (Nm), load_shaft (mm), load_shock, load_torque (Nm), motor_torque (Nm), power (kW), radial_offset
    (mm), shock_under_load, speed (rpm), spider, starting_torque_ratio, starts_per_hour (1/h), torsional_vibration]
pack jaw-coupling inputs drive_shock choices: [heavy, light, medium]
pack jaw-coupling inputs hub_material choices: [aluminium, grey_iron, nodular_iron, steel]
pack jaw-coupling inputs load_shock choices: [heavy, light, medium]
pack jaw-coupling inputs spider choices: [92ShA, 98ShA]
pack jaw-coupling outputs: [required_max_torque (Nm), required_rated_torque (Nm)]
pack jaw-coupling part values: [allowed_keyway_pressure (N/mm2), drive_keyway_peak_pressure (N/mm2), drive_keyway_pressure
    (N/mm2), load_keyway_peak_pressure (N/mm2), load_keyway_pressure (N/mm2), misalignment_share (%), part.max_bore
    (mm), part.max_torque (Nm), part.min_bore (mm), part.outer_diameter (mm), part.rated_torque (Nm)]
pack jaw-coupling values: [drive_key_height (mm), drive_keyway_depth (mm), drive_mass_factor, drive_shock_factor,
  drive_shock_torque (Nm), drive_side_torque (Nm), load_key_height (mm), load_keyway_depth (mm), load_mass_factor,
  load_shock_factor, load_shock_torque (Nm), load_side_torque (Nm), load_torque (Nm), motor_torque (Nm), required_max_torque
    (Nm), required_rated_torque (Nm), start_factor, starting_torque (Nm), temperature_factor]
pack motor catalogs: [motors]
pack motor checks: [power]
pack motor inputs: [efficiency, load_inertia (kgm2), load_power (kW), load_torque (Nm), output_speed (rpm), power_reserve
    (%)]
pack motor outputs: [required_power (kW)]
pack motor part values: [inertia_factor, part.rated_power (kW), part.rated_speed (rpm)]
pack motor values: [load_power (kW), required_power (kW)]
pack overhung-load checks: [axial_load, bearing, load_position, radial_load, shaft]
pack overhung-load inputs: [a (mm), axial_load (N), b (mm), c (mm), load_position (mm), load_power (kW), load_torque
    (Nm), output_speed (rpm), pitch_diameter (mm), radial_load (N), rated_radial_load (N), shaft, size, teeth, transmission]
pack overhung-load inputs shaft choices: [input, output]
pack overhung-load inputs transmission choices: *id005
pack overhung-load outputs: [axial_limit (N), bearing_limit (N), radial_load (N), shaft_limit (N)]
pack overhung-load values: [axial_limit (N), bearing_lever (mm), bearing_limit (N), bearing_offset (mm), element_factor,
  element_loads_shaft, listed_a (mm), listed_b (mm), listed_c (mm), load_distance (mm), load_torque (Nm), mid_shaft
    (mm), permitted_radial_load (N), radial_load (N), shaft_limit (N)]
pack roller-clutch catalogs: [roller-clutches]
pack roller-clutch checks: [bearing, bore_roughness, bore_tolerance, case_depth, housing_material, housing_wall,
  life, lubrication, radial_load, shaft_diameter, shaft_hardness, shaft_roughness, shaft_tolerance, speed, spring,
  torque]
pack roller-clutch inputs: [accelerated_inertia (kgm2), angular_acceleration (rad/s2), bore_roughness (um), bore_tolerance,
  case_depth (mm), corrosive, dirty, drive_torque (Nm), external_bearing, failure_endangers_people, housing_diameter
    (mm), housing_material, housing_torque_share (%), housing_yield_strength (N/mm2), lubrication, mostly_one_mode,
  radial_load (N), required_life (h), rotating, shaft_diameter (mm), shaft_hardness (HV), shaft_roughness (um),
  shaft_tolerance, speed (rpm), spring, temperature (degC)]
pack roller-clutch inputs bore_tolerance choices: [N6, N7, R6, R7]
pack roller-clutch inputs housing_material choices: [cast_iron, light_alloy, plastic, steel]
pack roller-clutch inputs lubrication choices: [grease, oil]
pack roller-clutch inputs rotating choices: [outer_ring, shaft]
pack roller-clutch inputs shaft_tolerance choices: [h5, h6, h7, h8, h9]
pack roller-clutch inputs spring choices: [plastic, steel]
pack roller-clutch outputs: [required_torque (Nm)]
pack roller-clutch part values: [bearing_life (h), bore_cylindricity (um), bore_fit, bore_grade_tolerance (um),
  bore_lower_deviation (um), bore_upper_deviation (um), chart_needed, deciding_torque_limit (Nm), diameter_ratio,
  enveloping_circle_fit, enveloping_lower_deviation (um), enveloping_upper_deviation (um), housing_fit, housing_share
    (%), housing_torque_limit (Nm), like_worked_example, max_bore_diameter (mm), max_enveloping_circle (mm), max_shaft_diameter
    (mm), min_bore_diameter (mm), min_enveloping_circle (mm), min_housing_diameter (mm), min_plastic_wall (mm),
  min_shaft_diameter (mm), part.outer_diameter (mm), part.rated_torque (Nm), part.shaft_diameter (mm), permitted_radial_load
    (N), shaft_fit, shaft_lower_deviation (um), shaft_parallelism (um), shaft_roundness (um), shaft_upper_deviation
    (um), short_type, speed_limit (rpm), support_bearing, torque_share (%), wall_thickness (mm), widest_bore_fit,
  widest_shaft_fit]
pack roller-clutch values: [bore_chamfer_angle (deg), guide_diameter_ratio, max_bore_roughness (um), max_shaft_hardness
    (HV), max_shaft_roughness (um), max_temperature (degC), min_case_depth (mm), min_shaft_hardness (HV), narrowest_bore_fit,
  oil_grades, required_torque (Nm), shaft_chamfer_angle (deg), shaft_chamfer_length (mm)]
pack service-factor inputs: [ambient_temperature (degC), gear_type, hours_per_day (h), inertia_factor, load_inertia
    (kgm2), load_power (kW), load_torque (Nm), machine, mixed_duty, output_speed (rpm), overload_ratio, peak_torque
    (Nm), rotor_inertia (kgm2), starts_per_hour (1/h), stated_class, transmission, twist_angle (deg)]
pack service-factor inputs gear_type choices: [bevel, helical, parallel_shaft, worm]
pack service-factor inputs machine choices: *id004
pack service-factor inputs stated_class choices: [I, II, III]
pack service-factor inputs transmission choices: *id005
pack service-factor outputs: [load_class, required_torque (Nm), service_factor]
pack service-factor outputs load_class choices: [I, II, III]
pack service-factor values: [class_by_inertia, class_by_overload, class_by_transmission, duty, duty_factor, estimated_class,
  f1, f2, f3, helical_f1, helical_f1_class_ii, helical_f2_multi_shift, helical_f2_one_shift, inertia_estimated,
  inertia_factor, load_class, load_torque (Nm), machine_class, overload_estimated, overload_ratio, required_torque
    (Nm), service_factor, shock_behaviour, worm_f1, worm_f2_multi_shift, worm_f2_one_shift]
packs: [backlash-shock, cycloid-reducer, drive-train, eccentric-clamp, factor-comparison, gear-unit, jaw-coupling,
  motor, overhung-load, roller-clutch, service-factor]
packs to use or amend: [backlash-shock, bauer-guide, clutch-bearing, clutch-drawing, clutch-duty, clutch-fits, clutch-housing,
  clutch-lubrication, clutch-surfaces, coupling-hubs, coupling-misalignment, coupling-shocks, coupling-torque, cycloid-bearing,
  cycloid-contact, cycloid-duty, cycloid-geometry, cycloid-output-pins, cycloid-profile, cycloid-reducer, drive-train,
  duty, eccentric-clamp, factor-comparison, gear-unit, helical-factors, inertia-factor, jaw-coupling, load-class,
  load-torque, motor, overhung-load, radial-load, rd-shaft-constants, roller-clutch, service-factor, train-torques,
  transmission, transmission-class, worm-factors]
problem codes: [altered-entry, altered-file, ambiguous-choice, ambiguous-heading, ambiguous-number, ambiguous-unit,
  amended-twice, argument-count, bad-argument, bad-band, bad-encoding, bad-facts, bad-filter, bad-grid, bad-head,
  bad-json, bad-name, bad-origin, bad-record, bad-request, bad-token, bad-usage, bad-value, bad-workbook, body-too-large,
  broken-cell, broken-chain, broken-library, cannot-listen, cannot-patch, cannot-read, cannot-use-log, cannot-write,
  case-gap, case-overlap, changed-meanwhile, column-overridden, conflicting-keys, damaged-log, decimal-comma, division-by-zero,
  doubtful-value, earlier-results, empty-band, empty-value, engine-unavailable, extra-cells, file-exists, file-not-found,
  file-too-large, file-unreadable, files-not-logged, foreign-host, foreign-origin, formula-syntax, head-not-found,
  ignored-file, incomplete-cases, limit, line-too-long, log-busy, log-failed, lookup-overlap, misplaced-otherwise,
  missing-column, missing-designation, missing-entry, missing-extra, missing-key, missing-pi, missing-rows, name-clash,
  needs-part, negative-root, never-matches, newer-format, no-base, no-entries, no-headings, no-log, no-part, no-scenarios,
  no-source, not-a-boolean, not-a-file, not-a-library, not-a-log, not-a-number, not-amendable, not-an-integer, not-facts,
  not-in-force, not-proved, not-text, not-whole, open-quote, out-of-line, out-of-range, outside-folder, overflow,
  passed-through, per-part-output, port-in-use, read-as-percent, repeated-choice, repeated-designation, repeated-fact,
  repeated-file, repeated-heading, repeated-key, replaces-nothing, row-length, several-documents, tab-indentation,
  table-gap, table-overlap, totals-row, type-mismatch, unexpected, unit-mismatch, unknown-catalog, unknown-choice,
  unknown-column, unknown-engine, unknown-entry, unknown-example, unknown-fact, unknown-format, unknown-function,
  unknown-key, unknown-name, unknown-pack, unknown-part, unknown-route, unknown-scale, unknown-source, unknown-table,
  unknown-unit, unknown-word, unused, value-too-long, which-catalog, which-scenario, worker-died, wrong-content-type,
  wrong-method, wrong-shape, wrong-type, wrong-unit, yaml-alias, yaml-syntax, yaml-tag, yaml-too-deep, yaml-too-large]
python Check: [id, provided, reason, required, unit, utilisation, verdict]
python Decision: [allowed, best, checks, missing, notices, part(), rejected, status, to_dict(), unverified, values,
  why()]
python Decision.part(): [1. id, callable, id]
python Decision.part() requires: [id]
python Decision.to_dict(): [1. max_parts, callable, max_parts, max_parts=None]
python Decision.why(): [1. name, 2. part, callable, name, part, part=None]
python Decision.why() requires: [name]
python DriveselError: [is Exception, problems]
python Entry: *id006
python InputError: [is DriveselError, is Exception, problems]
python Library: [decide(), decide_many(), describe(), packs(), with_catalog()]
python Library.decide(): [1. pack, 2. facts, callable, facts, pack]
python Library.decide() requires: [facts, pack]
python Library.decide_many(): [1. pack, 2. cases, 3. executor, callable, cases, executor, executor=None, pack]
python Library.decide_many() requires: [cases, pack]
python Library.describe(): [1. pack, callable, pack]
python Library.describe() requires: [pack]
python Library.packs(): [callable]
python Library.with_catalog(): [1. name, 2. file, callable, file, name]
python Library.with_catalog() requires: [file, name]
python Log: [add(), entries(), record(), verify()]
python Log(): [1. path, callable, path]
python Log() requires: [path]
python Log.add(): [1. decision, 2. reference, callable, decision, reference, reference=None]
python Log.add() requires: [decision]
python Log.entries(): [callable, pack, pack=None, part, part=None, reference, reference=None, since, since=None,
  status, status=None, until, until=None]
python Log.record(): [1. id, callable, id]
python Log.record() requires: [id]
python Log.verify(): [1. head, callable, head, head=None]
python Notice: [id, level, source, text]
python Part: [checks, id, notices, values]
python Problem: [at(), code, column, fact, file, hint, line, message, severity, to_dict()]
python Problem(): [1. code, 2. message, 3. hint, 4. file, 5. line, 6. column, 7. fact, 8. severity, callable, code,
  column, column=None, fact, fact=None, file, file=None, hint, hint='', line, line=None, message, severity, severity='error']
python Problem() requires: [code, message]
python Problem.at(): [1. place, callable, place]
python Problem.at() requires: [place]
python Problem.to_dict(): [callable]
python RuleError: [is DriveselError, is Exception, problems]
python Status: [FAILED=failed, INCOMPLETE=incomplete, OK=ok, OUT_OF_SCOPE=out_of_scope, UNVERIFIED=unverified, is
    str]
python Verification: [entries, head, ok, problems]
python create_app(): [1. library, allow_origins, allow_origins=(), callable, library, library=None, log, log=None]
python drivesel: [Check, Decision, DriveselError, Entry, InputError, Library, Log, Notice, Part, Problem, RuleError,
  Status, Verification, __version__, load]
python drivesel.web: [create_app]
python load(): ['*', callable, engine, engine='default']
