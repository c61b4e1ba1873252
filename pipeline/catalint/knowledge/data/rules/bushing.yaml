schema_version: 1

families:
  bushing:
    rules:
      thrust:
        quantity: thrust
        equals: friction_thrust
        also: [_1, _2, _mid, _max]
        tolerance: 0.003
        rounded: true
        why: >-
          One friction force carries both torque and thrust. Makers work with rounded inch sizes and
          conversion factors, which moves the result by up to 0.3%.
      total-torque:
        quantity: torque
        equals: torque_1 + torque_2
        why: Two sets of rings each carry their share.
      total-thrust:
        quantity: thrust
        equals: thrust_1 + thrust_2
        why: Two sets of rings each carry their share.
      shaft-inside-bore:
        quantity: shaft_diameter
        below: outer_diameter
        why: The bushing has a wall.
      contact-within-length:
        quantity: contact_length
        at_most: overall_length
        why: The length that grips is part of the whole.
      friction:
        quantity: thrust
        proportional_to: hub_pressure * pi * outer_diameter * contact_length
        also: [_1, _2]
        unless: [thrust_1]
        factor: [0.06, 0.3]
        tolerance: 0.005
        why: >-
          Thrust is the friction of the hub pressure on its area, and a series has one coefficient
          of friction. Makers compute with more digits of a length than they print.
      pressures:
        quantity: shaft_pressure
        proportional_to: shaft_contact_pressure
        factor: [0.6, 2]
        drifts: true
        tolerance: 0.1
        why: >-
          One radial force presses on shaft and hub, over lengths that may differ a little.
      screw-thrust:
        quantity: thrust
        proportional_to: screw_count * install_torque / screw_diameter
        also: [_1, _2]
        unless: [thrust_1]
        factor: [0.8, 12]
        tolerance: 0.03
        why: >-
          A screw's preload is its torque over its diameter, and the tapers turn preload into
          friction at one ratio. The thread's share of the torque varies a little with its size.
      thrust-per-screw:
        quantity: thrust
        proportional_to: screw_count * install_torque
        within: [screw_diameter]
        unless: [thrust_1]
        tolerance: 0.002
        why: Like screws, tightened alike, give the same thrust each.
      nut-thrust:
        quantity: thrust
        proportional_to: install_torque / wrench_size
        unless: [screw_count]
        factor: [2, 20]
        drifts: true
        tolerance: 0.1
        why: >-
          A single nut acts as one screw of about its own size. Its thread and taper change from
          body to body.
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
        proportional_to: pi / 4 * (outer_diameter ^ 2 - shaft_diameter ^ 2) * overall_length
        factor: [2500, 40000]
        drifts: true
        tolerance: 0.15
        why: >-
          A bushing is a steel ring. Nuts, flanges, gaps and packaging add or take a share that
          changes with size.
      same-body:
        type: twins
        match: [outer_diameter]
        scope: series
        apart: [mass]
        tolerance: 0.005
        converted: 0.025
        why: >-
          One outer body is bored for several shafts, inch and metric, to slightly different limits.
          Each system of units rates it from its own rounded install torque.
      part-number:
        type: name
        name: part_number
        quantities: [shaft_diameter, outer_diameter]
        why: Many part numbers spell their size.
      install-table:
        type: lookup
        table: install_torques
        by: shaft_diameter
        quantities: [install_torque]
        why: The installation instructions repeat the install torque.
      hub-table:
        type: lookup
        table: hub_diameters
        by: shaft_diameter
        quantities: [outer_diameter, hub_pressure, subseries]
        why: The table of hub diameters repeats each size and its pressure.
