# What catalogs state outside their part tables. docs/statements.md describes each column.
schema_version: 1

dimensions:
  temperature_difference: {unit: Δ°C, suffix: k, powers: [0, 0, 0, 1]}

units:
  Δ°C: {dimension: temperature_difference, factor: 1, system: metric, rare: true}
  Δ°F: {dimension: temperature_difference, factor: 0.5555555555555556, system: inch, rare: true}
  "%": {dimension: number, factor: 0.01, rare: true}

quantities:
  prime_mover: {dimension: text}
  load_class: {dimension: text}
  service_factor: {dimension: number}
  machine: {dimension: text}
  language: {dimension: text}

  tolerance: {dimension: length}
  shaft_limits: {dimension: text}
  bore_limits: {dimension: text}
  part_range: {dimension: text}
  size_of: {dimension: text}
  size_over: {dimension: length}
  size_up_to: {dimension: length}

  width_ratio_from: {dimension: number}
  width_ratio_below: {dimension: number}
  stress_factor: {dimension: number}

  unit_system: {dimension: text}
  shaft_diameter_from: {dimension: length}
  shaft_diameter_to: {dimension: length}
  overall_length_from: {dimension: length}
  overall_length_to: {dimension: length}
  torque_from: {dimension: torque}
  torque_to: {dimension: torque}

  bending_ratio: {dimension: number}
  radial_load_formula: {dimension: text}
  install_torque_increase: {dimension: number}
  install_torque_decrease: {dimension: number}
  friction_coefficient: {dimension: number}
  section_ratio: {dimension: number}
  sleeve_wall_ratio: {dimension: number}
  sleeve_diameter_ratio: {dimension: number}
  sleeve_torque_factor: {dimension: number}
  sleeve_friction_coefficient: {dimension: number}
  hollow_shaft_ratio: {dimension: number}
  half_disc_torque_ratio: {dimension: number}
  web_width_ratio: {dimension: number}
  wide_web_torque_decrease: {dimension: number}
  dry_torque_increase: {dimension: number}
  shaft_gap_ratio: {dimension: number}
  min_yield_strength: {dimension: pressure}
  self_centering: {dimension: text}
  concentricity: {dimension: text}
  balance: {dimension: text}
  self_locking: {dimension: text}
  recessed_installation: {dimension: text}
  rohs_compliant: {dimension: text}

  finest_finish: {dimension: length}
  roughest_finish: {dimension: length}
  best_finish: {dimension: length}
  runout: {dimension: length}
  axial_movement: {dimension: length}
  lowest_temperature: {dimension: temperature}
  highest_temperature: {dimension: temperature}
  temperature_swing: {dimension: temperature_difference}
  elastic_modulus: {dimension: pressure}
  poisson_ratio: {dimension: number}

families:
  service_factors:
    description: The factor on the load for each prime mover and load class.
    lookup: true
    quantities: [prime_mover, load_class, service_factor]
    key: [prime_mover, load_class]

  driven_machines:
    description: The load class of each driven machine, in each language.
    lookup: true
    quantities: [language, load_class, machine]
    key: [language, load_class, machine]

  tolerances:
    description: The machining tolerance of shaft and hub bore for each series and band of sizes.
    lookup: true
    quantities: [subseries, part_range, size_of, size_over, size_up_to, tolerance, shaft_limits, bore_limits]

  stress_factors:
    description: The stress reduction factor C for each ratio of hub width to contact length.
    lookup: true
    quantities: [width_ratio_from, width_ratio_below, stress_factor]

  series_ranges:
    description: The ranges that the catalog's overview claims for each series, in inch and metric.
    lookup: true
    quantities: [unit_system, shaft_diameter_from, shaft_diameter_to, overall_length_from, overall_length_to, torque_from, torque_to]
    key: [unit_system]

  series_facts:
    description: The design limits and features of each series. Shares are fractions, so 20% is 0.2.
    lookup: true

  stated_figures:
    description: Surface finish, runout, axial movement, temperatures and material constants.
    lookup: true
    quantities: [subseries]
