schema_version: 1

families:
  hub_diameters:
    description: The smallest hub for each bushing size and yield strength.
    lookup: true
    requires: [shaft_diameter, outer_diameter, hub_pressure, min_hub_diameter]
    signature: [min_hub_diameter]
    quantities: [subseries]
    symbols:
      d: [shaft_diameter]
      D: [outer_diameter]
      Hp: [hub_pressure]
      Ph: [hub_pressure]
      pN: [hub_pressure]
    matrix: {axis: yield_strength, value: min_hub_diameter}
    key: [shaft_diameter, outer_diameter, yield_strength]
    rules:
      hub-diameter:
        quantity: min_hub_diameter
        equals: thin_wall_hub_diameter
        why: The hub's wall carries the contact pressure as hoop stress, up to its yield strength.

  install_torques:
    description: The tightening torque for each range of shaft sizes.
    lookup: true
    requires: [shaft_diameter, shaft_diameter_max, install_torque]
    signature: [install_torque]
    quantities: [shaft_range]
    key: [shaft_diameter, shaft_diameter_max]

  multipliers:
    description: The factor on torque, thrust and hub pressure for each material of a series.
    lookup: true
    requires: [material, multiplier]
    signature: [multiplier]
    key: [material]
    rules:
      same-material:
        type: twins
        match: [material]
        same: [multiplier]
        scope: family
        severity: warning
        why: A coating lowers friction alike in every series.

  clearances:
    description: The largest diametrical clearance between shaft and hub bore under a shrink disc.
    lookup: true
    requires: [shaft_over, shaft_up_to, clearance]
    signature: [clearance]
    symbols:
      ">": [shaft_over]
      "≤": [shaft_up_to]
      "<=": [shaft_up_to]
    ascending: [clearance, shaft_over, shaft_up_to]
    key: [clearance]
    rules:
      shaft-range:
        quantity: shaft_over
        below: shaft_up_to
        severity: warning
        why: A range that starts where it ends covers no shaft.

  web_holes:
    description: The clearance hole in the hub's web for each screw of a split or half disc.
    lookup: true
    requires: [style, hole_diameter]
    signature: [hole_diameter]
    matrix: {axis: screw, value: hole_diameter}
    key: [style, screw_diameter]
    rules:
      screw-through-hole:
        quantity: screw_diameter
        below: hole_diameter
        why: The screw passes through it.
      same-hole:
        type: twins
        match: [style, screw_diameter]
        same: [hole_diameter]
        scope: family
        why: The table is printed with each kind of disc.
