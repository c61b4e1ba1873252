schema_version: 1

families:
  wrench:
    description: Wrenches for the nuts of keyless bushings, each for a range of shafts.
    requires: [part_number, shaft_diameter, shaft_diameter_max, wrench_size]
    signature: [style]
    quantities: [shaft_range, mass]
    symbols:
      A: [wrench_size]
    key: [wrench_size]
    rules:
      shaft-range:
        quantity: shaft_diameter
        at_most: shaft_diameter_max
        why: A range runs upwards.
      nut-around-shaft:
        quantity: shaft_diameter_max
        below: wrench_size
        why: The nut that it turns sits around the shaft.
