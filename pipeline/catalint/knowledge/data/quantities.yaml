# A quantity `x` may have `x_max` for the upper end of a range, `x_mid` for a size in between
# and `x_2` for a second set (of screws, say).
schema_version: 1

quantities:
  part_number: {dimension: text, shape: code}
  size: {dimension: text}
  subseries: {dimension: text}
  material: {dimension: text}
  style: {dimension: text}

  shaft_diameter: {dimension: length, nominal: true}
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

  install_torque: {dimension: torque, rating: true}
  install_torque_2: {dimension: torque, rating: true, like: install_torque}
  torque: {dimension: torque, rating: true}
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

  multiplier: {dimension: number}
  yield_strength: {dimension: pressure, nominal: true}
  min_hub_diameter: {dimension: length}
  shaft_over: {dimension: length, nominal: true}
  shaft_up_to: {dimension: length, nominal: true}
  clearance: {dimension: length}
  hole_diameter: {dimension: length}
