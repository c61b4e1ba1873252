schema_version: 1

families:
  spring:
    rules:
      coil-diameters:
        quantity: outer_diameter
        equals: inner_diameter + 2 * wire_diameter
        tolerance: 0.01
        why: The wire passes on both sides. Makers round the diameter that they do not control.
      spring-load:
        quantity: max_load
        equals: preload + spring_rate * max_travel
        tolerance: 0.3
        severity: warning
        why: >-
          The load rises from the preload by the rate. Makers give all four to about two digits,
          whatever zeros they print, and may hold back on the load or on the travel.
      wire-inside-coil:
        quantity: wire_diameter
        below: outer_diameter / 2
        why: A coil has a hole.

bounds:
  shear-modulus:
    families: [spring]
    quantity: spring_rate
    per: wire_diameter ^ 4 / (8 * (outer_diameter - wire_diameter) ^ 3 * coils)
    measure: the shear modulus that the rate implies
    unit: N/mm²
    at_least: 10000
    at_most: 250000
    severity: warning
    why: >-
      Bronze has 40,000 N/mm² and steel 80,000. Where the coils that are counted include the dead
      ones at the ends, a short spring seems up to three times as stiff.
