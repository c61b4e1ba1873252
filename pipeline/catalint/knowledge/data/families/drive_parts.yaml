# Parts that pass on torque or hold it to a shaft. A table joins one of these families only where
# the document names the product.
schema_version: 1

families:
  flexible_coupling:
    description: Couplings that take up misalignment, such as jaw, gear, disc and pin couplings.
    as_printed: true
    conditions: [shaft_diameter, material]
    requires: [torque]
    quantities: [part_number, size, subseries, material, peak_torque, vibratory_torque, install_torque, torsional_stiffness, max_speed, shaft_diameter, min_bore, max_bore, outer_diameter, overall_length, mass, inertia]
    symbols:
      TKN: [torque]
      TN: [torque]
      Tn: [torque]
      Tnom: [torque]
      Mnom: [torque]
      MN: [torque]
      TKmax: [peak_torque]
      Tmax: [peak_torque]
      TKW: [vibratory_torque]
      TA: [install_torque]
      MA: [install_torque]
      nmax: [max_speed]
      J: [inertia]
      m: [mass]

  freewheel:
    description: Freewheels, backstops and overrunning clutches, which drive in one direction.
    as_printed: true
    conditions: [shaft_diameter]
    requires: [torque]
    quantities: [part_number, size, subseries, peak_torque, max_speed, shaft_diameter, max_bore, outer_diameter, overall_length, dynamic_load_rating, static_load_rating, mass, inertia]
    symbols:
      d: [shaft_diameter]
      D: [outer_diameter]
      TKN: [torque]
      TN: [torque]
      MN: [torque]
      Tmax: [peak_torque]
      nmax: [max_speed]
      C: [dynamic_load_rating]
      C0: [static_load_rating]
      m: [mass]

  taper_bushing:
    description: Taper-lock and QD bushings, which are keyed to their shaft.
    as_printed: true
    conditions: [shaft_diameter]
    requires: [size]
    quantities: [part_number, subseries, material, torque, install_torque, shaft_diameter, min_bore, max_bore, outer_diameter, overall_length, mass]

  collar:
    description: Shaft collars, which hold a part in its place along the shaft.
    as_printed: true
    conditions: [material]
    rating: thrust
    requires: [shaft_diameter, outer_diameter]
    quantities: [part_number, size, subseries, material, width, thrust, install_torque, mass]
    symbols:
      d: [shaft_diameter]
      D: [outer_diameter]

  sprocket:
    description: Sprockets for roller chains.
    as_printed: true
    conditions: [shaft_diameter]
    rating: pitch_diameter
    requires: [teeth, pitch_diameter]
    quantities: [part_number, size, subseries, material, pitch, outer_diameter, min_bore, max_bore, shaft_diameter, overall_length, mass]
    symbols:
      Z: [teeth]
      z: [teeth]
      dp: [pitch_diameter]
      Dp: [pitch_diameter]
      PD: [pitch_diameter]
      PCD: [pitch_diameter]
      de: [outer_diameter]

  chain:
    description: Roller and conveyor chains.
    as_printed: true
    conditions: [material]
    rating: breaking_load
    requires: [breaking_load]
    quantities: [part_number, size, subseries, material, pitch, mass_per_length]
    symbols:
      P: [pitch]
      p: [pitch]
      FB: [breaking_load]
      FU: [breaking_load]
      q: [mass_per_length]
