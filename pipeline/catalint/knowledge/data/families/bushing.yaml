schema_version: 1

families:
  bushing:
    description: Keyless bushings and locking assemblies, which sit between shaft and hub.
    requires: [shaft_diameter, outer_diameter, torque]
    signature: [thrust, hub_pressure]
    quantities: [part_number, size, subseries, material, shaft_range, contact_length, overall_length, wrench_size, mass, inertia, max_speed, screw_standard, screw_class]
    symbols:
      d: [shaft_diameter]
      dw: [shaft_diameter]
      D: [outer_diameter]
      dxD: [diameters]
      SW: [wrench_size]
      dB: [removal_thread]
      Z: [screw_count]
      z: [screw_count]
      n: [screw_count]
      S: [screw]
      M: [screw, torque]
      Ma: [install_torque]
      MA: [install_torque]
      Ms: [install_torque]
      TA: [install_torque]
      Ts: [install_torque]
      TV: [install_torque]
      Mt: [torque]
      Mmax: [torque]
      Mttot: [torque]
      T: [torque]
      Tmax: [torque]
      Mt1: [torque_1]
      Mt2: [torque_2]
      F: [thrust]
      Fa: [thrust]
      Fax: [thrust]
      Ta: [thrust, install_torque]
      Th: [thrust]
      Thtot: [thrust]
      Th1: [thrust_1]
      Th2: [thrust_2]
      Hp: [hub_pressure]
      Ph: [hub_pressure]
      Ph1: [hub_pressure]
      Pm: [hub_pressure]
      pN: [hub_pressure]
      Ph2: [hub_pressure_2]
      Pa: [shaft_pressure]
      Ps: [shaft_pressure]
      pW: [shaft_pressure]
      nmax: [max_speed]
    by_size:
      symbols: [L, L1, L2, L3, H, H1, H2, H3]
      smallest: contact_length
      largest: overall_length
    key: [shaft_diameter, outer_diameter]
    multiplied: [torque, thrust, hub_pressure, shaft_pressure]
    rules:
      thrust:
        quantity: thrust
        equals: friction_thrust
        tolerance: 0.003
        why: >-
          One friction force carries both torque and thrust. Makers work with rounded inch sizes and
          conversion factors, which moves the result by up to 0.3%.
      shaft-inside-bore:
        quantity: shaft_diameter
        below: outer_diameter
        why: The bushing has a wall.
      friction:
        quantity: thrust
        proportional_to: hub_pressure * pi * outer_diameter * contact_length
        factor: [0.06, 0.3]
        unless: [thrust_1]
        why: x
      screw-thrust:
        quantity: thrust
        proportional_to: screw_count * install_torque / screw_diameter
        factor: [0.8, 12]
        unless: [thrust_1]
        why: x
      screw-torque:
        quantity: install_torque
        proportional_to: screw_diameter ^ 3
        factor: [2.0e+7, 1.2e+8]
        why: x
      weight:
        quantity: mass
        proportional_to: pi / 4 * (outer_diameter ^ 2 - shaft_diameter ^ 2) * overall_length
        factor: [2500, 40000]
        why: x
