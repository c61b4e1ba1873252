schema_version: 1

families:
  coupling:
    description: Rigid couplings that clamp two shaft ends as a shrink disc does.
    requires: [shaft_diameter, outer_diameter, torque, screw_count, install_torque]
    quantities: [part_number, size, material, contact_length, overall_length, mass, thrust, screws, screw_standard, screw_class]
    symbols:
      d: [shaft_diameter]
      dw: [shaft_diameter]
      D: [outer_diameter]
      Z: [screw_count]
      S: [screw]
      Ma: [install_torque]
      MA: [install_torque]
      TA: [install_torque]
      Mt: [torque]
      Mmax: [torque]
      Fax: [thrust]
      Th: [thrust]
    by_size:
      symbols: [L, L1, H]
      smallest: contact_length
      largest: overall_length
    key: [shaft_diameter]
