schema_version: 1

families:
  shrink_disc:
    rules:
      thrust:
        quantity: thrust
        equals: friction_thrust
        also: [_mid, _max]
        tolerance: 0.003
        rounded: true
        why: One friction force carries both torque and thrust, within rounded conversion factors.
      shaft-range:
        quantity: shaft_diameter
        at_most: shaft_diameter_max
        why: A range runs upwards.
      shaft-inside-hub:
        quantity: shaft_diameter
        below: bore_diameter
        also: [_mid, _max]
        why: The hub between shaft and disc has a wall.
      bore-inside-disc:
        quantity: bore_diameter
        below: outer_diameter
        why: The disc has a wall.
      contact-within-length:
        quantity: contact_length
        at_most: overall_length
        why: The length that grips is part of the whole.
      largest-shaft:
        quantity: shaft_diameter_max
        equals: bore_diameter / section_ratio
        tolerance: 0.001
        why: >-
          Where a catalog says so, its largest shaft has the section modulus of the hub around it.
          The ratio is itself rounded.
      friction:
        quantity: torque
        proportional_to: shrink_fit_torque
        also: [_mid, _max]
        tolerance: 0.02
        approximate: 0.5
        typical: 0.135
        severity: warning
        why: >-
          Torque is the friction of the pressure that reaches the shaft, and a series has one
          coefficient of friction, 0.11 to 0.15. Makers allow for the clearance by classes of fit,
          which change in steps; on the smallest shafts it takes up to half of the pressure.
      torque-over-range:
        quantity: torque_max
        proportional_to: torque * (shaft_diameter_max / shaft_diameter) ^ 2.5
        factor: [0.7, 1.4]
        drifts: true
        tolerance: 0.05
        why: >-
          A larger shaft has more arm and more area, and a thinner hub passes on more pressure. The
          classes of clearance change in steps.
      screw-clamping:
        quantity: torque
        proportional_to: screw_count * install_torque / screw_diameter * shaft_diameter ^ 2 / bore_diameter
        also: [_mid, _max]
        factor: [0.8, 8]
        drifts: true
        tolerance: 0.15
        why: >-
          The screws' preload becomes pressure on the hub, of which the shaft gets its share. What
          closing the clearance takes of it varies with size.
      clamping-pressure:
        quantity: hub_pressure
        proportional_to: screw_count * install_torque / screw_diameter / (bore_diameter * contact_length)
        factor: [4, 40]
        tolerance: 0.03
        severity: warning
        why: >-
          The tapers spread the screws' preload over the hub at one ratio. The thread's share of the
          torque varies a little with its size.
      rim-speed:
        quantity: max_speed
        proportional_to: 1 / outer_diameter
        drifts: true
        tolerance: 0.1
        why: A series has one limit on the speed of its rim. Makers round it down to two figures.
      inertia:
        quantity: inertia
        proportional_to: mass * (outer_diameter ^ 2 + bore_diameter ^ 2)
        drifts: true
        tolerance: 0.12
        why: A disc is a ring, whose mass lies a little differently in each size.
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
        also: [_2]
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
        proportional_to: pi / 4 * (outer_diameter ^ 2 - bore_diameter ^ 2) * overall_length
        factor: [2500, 20000]
        drifts: true
        tolerance: 0.12
        why: A disc is a steel ring, with gaps and screws whose share changes with size.
      same-disc:
        type: twins
        match: [bore_diameter]
        scope: series
        scaled: {torque: [0.5], torque_mid: [0.5], torque_max: [0.5]}
        why: A split disc is the standard one in two halves, and a half disc carries half its torque.
      size-name:
        type: name
        name: size
        quantities: [bore_diameter]
        why: A disc is named after its bore.
      part-number:
        type: name
        name: part_number
        quantities: [bore_diameter]
        why: Many part numbers spell their size.
