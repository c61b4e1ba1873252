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
