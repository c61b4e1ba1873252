# What no part can be. The limits are wide: they catch a wrong unit or factor, not a bold design.
schema_version: 1

bounds:
  positive-torque:
    quantity: torque
    also: [_mid, _max]
    positive: true
    why: A part that is rated for a torque carries some.
  positive-mass:
    quantity: mass
    positive: true
    severity: warning
    why: Every part weighs something, though a very light one may be rounded to nothing.

  shaft-shear:
    families: &connections [bushing, shrink_disc, coupling]
    quantity: torque
    per: pi * shaft_diameter ^ 3 / 16
    also: [_mid, _max]
    measure: the shear stress in the shaft
    unit: N/mm²
    at_least: 0.3
    at_most: 2500
    why: >-
      The strongest steels shear at about 1,400 N/mm². Miniature bushings are rated for more than
      their shafts bear, up to 1,900; the lightest shrink discs use only 4.
  contact-shear:
    families: *connections
    quantity: torque
    per: pi * shaft_diameter ^ 2 * contact_length / 2
    also: [_mid, _max]
    measure: the friction on the shaft's surface
    unit: N/mm²
    at_most: 250
    why: >-
      Dry steel grips with at most a third of a pressure that must not crush the shaft. Catalogs stay
      below 75 N/mm², and some print the length of only one of several rings.
  thrust-shear:
    families: *connections
    quantity: thrust
    per: pi * shaft_diameter ^ 2 / 8
    also: [_mid, _max]
    measure: the shear stress in the shaft, were this friction a torque,
    unit: N/mm²
    at_least: 0.3
    at_most: 2500
    why: One friction force carries both torque and thrust, so the bounds of the torque hold for it.
  thrust-contact-shear:
    families: *connections
    quantity: thrust
    per: pi * shaft_diameter * contact_length
    also: [_mid, _max]
    measure: the friction on the shaft's surface
    unit: N/mm²
    at_most: 250
    why: As for the torque, which is the same friction.
  hub-pressure:
    families: *connections
    quantity: hub_pressure
    also: [_2]
    unit: N/mm²
    at_least: 1
    at_most: 1500
    why: >-
      More would crush hardened steel, and less would not hold the hub's own weight. Catalogs lie
      between 18 and 350 N/mm².
  shaft-pressure:
    families: *connections
    quantity: shaft_pressure
    unit: N/mm²
    at_least: 1
    at_most: 1500
    why: As for the hub.
  hub-friction:
    families: [bushing]
    quantity: torque
    per: hub_pressure * pi * outer_diameter * contact_length * shaft_diameter / 2
    measure: the coefficient of friction
    at_least: 0.01
    at_most: 0.75
    why: &friction >-
      Steel on steel has 0.08 oiled and 0.2 dry. The rest is room for a printed length that is not
      the one which grips, and for a second set of rings.
  disc-friction:
    families: [shrink_disc]
    quantity: torque
    per: hub_pressure * pi * shaft_diameter ^ 2 * contact_length / 2
    also: [_mid, _max]
    measure: the coefficient of friction
    at_least: 0.01
    at_most: 0.75
    why: *friction
  density:
    families: *connections
    quantity: mass
    per: pi / 4 * outer_diameter ^ 2 * overall_length
    measure: the density of the part's outline, in kg/m³,
    at_least: 100
    at_most: 100000
    severity: warning
    why: >-
      Steel has 7,850 kg/m³. A thin ring fills a tenth of its outline, while a flange beyond the
      outer diameter and the packaging of a small part can add four times its weight.
