schema_version: 1

families:
  spring:
    description: Helical compression and extension springs.
    as_printed: true
    conditions: [material]
    rating: spring_rate
    requires: [spring_rate]
    quantities: [part_number, size, subseries, material, outer_diameter, inner_diameter, wire_diameter, free_length, max_load, preload, max_travel, coils, mass]
    symbols:
      d: [wire_diameter]
      De: [outer_diameter]
      Da: [outer_diameter]
      Di: [inner_diameter]
      L0: [free_length]
      Lo: [free_length]
      R: [spring_rate]
      c: [spring_rate]
      k: [spring_rate]
      Fn: [max_load]
      F0: [preload]
      sn: [max_travel]
