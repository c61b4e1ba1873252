# A quantity `x` may have `x_max` for the upper end of a range, `x_mid` for a size in between
# and `x_2` for a second set (of screws, say).
schema_version: 1

quantities:
  part_number: {dimension: text, shape: code}
  size: {dimension: text}
  subseries: {dimension: text}
  material: {dimension: text}
  style: {dimension: text}

  shaft_diameter:
    dimension: length
    nominal: true
    at_most: max_bore
    range: {varies: [torque, thrust], body: outer_diameter}
  shaft_diameter_mid: {dimension: length, nominal: true, like: shaft_diameter}
  shaft_diameter_max: {dimension: length, nominal: true, like: shaft_diameter}
  shaft_range: {dimension: length, shape: range, holds: [shaft_diameter, shaft_diameter_max]}
  diameters: {dimension: length, shape: pair, holds: [shaft_diameter, outer_diameter]}
  outer_diameter: {dimension: length, nominal: true}
  bore_diameter: {dimension: length, nominal: true}
  bore_tolerance: {dimension: length, shape: tolerance, holds: [bore_upper_deviation, bore_lower_deviation]}
  bore_upper_deviation: {dimension: length, roughness: 0.15}
  bore_lower_deviation: {dimension: length, roughness: 0.15}
  contact_length: {dimension: length}
  overall_length: {dimension: length}
  wrench_size: {dimension: length, nominal: true}
  # Within one body, weight falls as the bore grows.
  mass: {dimension: mass, roughness: 0.1}
  inertia: {dimension: inertia}
  max_speed: {dimension: speed}

  screw_count: {dimension: number, shape: count, roughness: 0.2}
  screw_count_2: {dimension: number, shape: count, like: screw_count}
  screw: {dimension: length, shape: screw, holds: [screw_diameter, screw_length]}
  screws: {dimension: length, shape: screws, holds: [screw_count, screw_diameter, screw_length]}
  screw_2: {dimension: length, shape: screw, holds: [screw_diameter_2, screw_length_2], like: screw}
  screw_diameter: {dimension: length, nominal: true}
  screw_diameter_2: {dimension: length, nominal: true, like: screw_diameter}
  screw_length: {dimension: length, nominal: true}
  screw_length_2: {dimension: length, nominal: true, like: screw_length}
  removal_thread: {dimension: length, shape: screw, holds: [removal_thread_diameter]}
  removal_thread_diameter: {dimension: length, nominal: true}
  screw_standard: {dimension: text}
  screw_class: {dimension: text}

  install_torque: {dimension: torque, rating: true, kind_of: torque}
  install_torque_2: {dimension: torque, rating: true, like: install_torque}
  torque: {dimension: torque, rating: true, at_most: peak_torque}
  torque_mid: {dimension: torque, rating: true, like: torque}
  torque_max: {dimension: torque, rating: true, like: torque}
  torque_1: {dimension: torque, rating: true, like: torque}
  torque_2: {dimension: torque, rating: true, like: torque}
  thrust: {dimension: force, rating: true}
  thrust_mid: {dimension: force, rating: true, like: thrust}
  thrust_max: {dimension: force, rating: true, like: thrust}
  thrust_1: {dimension: force, rating: true, like: thrust}
  thrust_2: {dimension: force, rating: true, like: thrust}
  # Pressures fall from size to size, and jump back with each added screw.
  hub_pressure: {dimension: pressure, rating: true, roughness: 0.2}
  hub_pressure_2: {dimension: pressure, rating: true, roughness: 0.2, like: hub_pressure}
  shaft_pressure: {dimension: pressure, rating: true, roughness: 0.2}

  peak_torque: {dimension: torque, rating: true}
  vibratory_torque: {dimension: torque, rating: true}
  stall_torque: {dimension: torque, rating: true}
  torsional_stiffness: {dimension: torsional_stiffness, trend: false}
  min_bore: {dimension: length, nominal: true, trend: false}
  max_bore: {dimension: length, nominal: true, roughness: 0.2}
  width: {dimension: length, trend: false}
  dynamic_load_rating: {dimension: force, rating: true, trend: false}
  static_load_rating: {dimension: force, rating: true, trend: false}
  rated_power: {dimension: power, rating: true, trend: false}
  rated_speed: {dimension: speed, trend: false, at_most: max_speed}
  input_speed: {dimension: speed, trend: false}
  gear_ratio: {dimension: number, trend: false}
  rated_voltage: {dimension: voltage, trend: false}
  rated_current: {dimension: current, trend: false}
  teeth: {dimension: number, shape: count, trend: false}
  pitch: {dimension: length, trend: false}
  pitch_diameter: {dimension: length}
  breaking_load: {dimension: force, rating: true, trend: false}
  mass_per_length: {dimension: linear_mass, trend: false}
  inner_diameter: {dimension: length, trend: false}
  wire_diameter: {dimension: length, trend: false}
  free_length: {dimension: length, trend: false}
  spring_rate: {dimension: stiffness, rating: true, trend: false}
  max_load: {dimension: force, rating: true, trend: false}
  preload: {dimension: force, trend: false}
  max_travel: {dimension: length, trend: false}
  coils: {dimension: number, trend: false}

  multiplier: {dimension: number}
  yield_strength: {dimension: pressure, nominal: true}
  min_hub_diameter: {dimension: length}
  shaft_over: {dimension: length, nominal: true}
  shaft_up_to: {dimension: length, nominal: true}
  clearance: {dimension: length}
  hole_diameter: {dimension: length}
