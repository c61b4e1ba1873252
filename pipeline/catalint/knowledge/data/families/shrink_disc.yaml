schema_version: 1

families:
  shrink_disc:
    description: Shrink discs, which squeeze a hub onto its shaft from outside.
    requires: [bore_diameter, shaft_diameter, torque]
    signature: [outer_diameter, screw_count]
    confirmed_by: [install_torque, screw_diameter, hub_pressure]
    quantities: [part_number, size, subseries, material, shaft_range, contact_length, overall_length, mass, screws, screw_standard, screw_class]
    symbols:
      # The disc's own bore, which is the outside of the hub and not the shaft.
      d: [bore_diameter]
      Td: [bore_tolerance]
      T1d: [bore_tolerance]
      dw: [shaft_diameter]
      # Also heads the torques at the smallest and the largest shaft.
      ds: [shaft_diameter, torque]
      D: [outer_diameter]
      Z: [screw_count]
      z: [screw_count]
      n: [screw_count]
      nSc: [screw_count]
      dG: [screw]
      S: [screw]
      M: [screw, torque]
      Ma: [install_torque]
      MA: [install_torque]
      Ms: [install_torque]
      TA: [install_torque]
      Ts: [install_torque]
      Mt: [torque]
      Mmax: [torque]
      T: [torque]
      Tmax: [torque]
      F: [thrust]
      Fa: [thrust]
      Fax: [thrust]
      Th: [thrust]
      Ph: [hub_pressure]
      pN: [hub_pressure]
      pW: [shaft_pressure]
      nmax: [max_speed]
      J: [inertia]
    by_size:
      # A capital I is how a small l is often transcribed.
      symbols: [L, L1, L2, l, l1, I, I1, H, H1]
      smallest: contact_length
      largest: overall_length
    key: [bore_diameter]
    multiplied: [torque, torque_max, thrust, thrust_max, hub_pressure]
