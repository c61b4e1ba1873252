schema_version: 1

families:
  bearing:
    description: Rolling bearings.
    as_printed: true
    conditions: [material]
    rating: dynamic_load_rating
    requires: [dynamic_load_rating, static_load_rating]
    quantities: [part_number, size, subseries, material, shaft_diameter, outer_diameter, width, max_speed, mass]
    symbols:
      d: [shaft_diameter]
      D: [outer_diameter]
      B: [width]
      C: [dynamic_load_rating]
      Cr: [dynamic_load_rating]
      Ca: [dynamic_load_rating]
      C0: [static_load_rating]
      Co: [static_load_rating]
      C0r: [static_load_rating]
      Cor: [static_load_rating]
      C0a: [static_load_rating]
      Coa: [static_load_rating]
      m: [mass]
