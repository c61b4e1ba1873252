schema_version: 1

families:
  wrench:
    rules:
      shaft-range:
        quantity: shaft_diameter
        at_most: shaft_diameter_max
        why: A range runs upwards.
      nut-around-shaft:
        quantity: shaft_diameter_max
        below: wrench_size
        why: The nut that it turns sits around the shaft.
