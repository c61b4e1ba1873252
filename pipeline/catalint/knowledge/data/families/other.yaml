schema_version: 1

families:
  other:
    description: Parts that no family fits. Their columns keep their printed labels and units.
    as_printed: true
    quantities: [part_number, size, subseries, material, torque, peak_torque, install_torque, mass, mass_per_length, inertia, max_speed, rated_power, outer_diameter, overall_length]
    symbols:
      TKN: [torque]
      TN: [torque]
      Tn: [torque]
      Tnom: [torque]
      Mnom: [torque]
      TKmax: [peak_torque]
      nmax: [max_speed]
      m: [mass]
