schema_version: 1

families:
  coupling:
    rules:
      torque-within-size:
        quantity: torque
        proportional_to: shaft_diameter
        within: [size]
        tolerance: 0.002
        why: >-
          One body clamps every shaft with the same force, whose arm is the shaft's radius. Makers
          work with rounded inch sizes.
      thrust:
        quantity: thrust
        equals: friction_thrust
        tolerance: 0.003
        rounded: true
        why: One friction force carries both torque and thrust, within rounded conversion factors.
      screw-clamping:
        quantity: torque
        proportional_to: screw_count * install_torque / screw_diameter * shaft_diameter
        factor: [0.5, 5]
        tolerance: 0.015
        why: >-
          The tapers turn the screws' preload into friction at one ratio. The thread's share of the
          torque varies a little with its size.
      shaft-inside-body:
        quantity: shaft_diameter
        below: outer_diameter
        why: The coupling has a wall.
      contact-within-length:
        quantity: contact_length
        at_most: overall_length
        why: The length that grips is part of the whole.
      shaft-stress:
        quantity: torque
        proportional_to: shaft_diameter ^ 3
        factor: [5.0e+5, 1.0e+9]
        drifts: true
        tolerance: 0.5
        why: >-
          A connection is rated within reach of what its shaft can bear in shear. The share depends
          on the design, and falls within each body.
      screw-torque:
        quantity: install_torque
        proportional_to: screw_diameter ^ 3
        factor: [2.0e+7, 1.2e+8]
        drifts: true
        tolerance: 0.3
        why: >-
          Screws of one grade are tightened to one stress, and torque is that stress times a volume.
          Makers use a lower grade, or hold back, in their smallest and largest sizes.
      same-screw:
        type: twins
        match: [screw_diameter]
        same: [install_torque]
        scope: series
        severity: warning
        why: A series tightens each size of screw to one torque.
      weight:
        quantity: mass
        proportional_to: pi / 4 * (outer_diameter ^ 2 - shaft_diameter ^ 2) * overall_length
        factor: [2500, 20000]
        drifts: true
        tolerance: 0.12
        why: A coupling is a steel ring, with gaps and screws whose share changes with size.
      part-number:
        type: name
        name: part_number
        quantities: [shaft_diameter]
        why: Many part numbers spell their size.
