# Phrases ignore case, accents and punctuation. Long ones also match when damaged or hyphenated.
schema_version: 1

languages:
  en:
    decimal: "."
    common: [the, and, of, for, with, is, are, shaft, weight, torque, size]
    headers:
      part_number: [model no, model number, part number, part no, part nr, part, item number, item no, item, order number, order no, order code, article number, article no, article, catalog number, catalogue number, product code, code, reference, sku]
      size: [size, type, model, designation, disc size]
      subseries: [series, group]
      material: [material]
      style: [style, wrench style]
      shaft_diameter: [shaft, shaft diameter, shaft dia, shaft size, shaft sizes, inside diameter, inner diameter]
      shaft_range: [shaft, shaft diameter, shaft dia, shaft size, shaft sizes, shaft range]
      outer_diameter: [outer diameter, outside diameter, external diameter, component bore, hub bore, od]
      bore_diameter: [sd bore, sd bore hub od, hub od, disc bore, nominal diameter, hub outside diameter, hub outer diameter]
      bore_tolerance: [tolerance, hub od tolerance]
      contact_length: [contact length, clamping length, length of the inner ring, grip length]
      overall_length: [overall length, total length, overall width, total width, width of the shrink disc]
      wrench_size: [wrench size, across flats, spanner size]
      mass: [weight, wt, mass]
      inertia: [inertia, moment of inertia]
      max_speed: [speed, rotational frequency]
      screw_count: [qty, quantity, pcs, number, "no", number of screws, number of clamping screws, screws, locking screws]
      screw: [size, thread, screw, screws, screw size, locking screws, size of the clamping screws]
      screw_standard: [din, iso, standard]
      screw_class: [class, grade]
      install_torque: [install torque, installation torque, tightening torque, screw torque, screws torque, bolt torque, nut torque, wrench torque, mounting torque]
      torque: [torque, transmissible torque, transmitted torque, transmittable torque, rated torque, torque capacity]
      thrust: [thrust, axial load, axial force]
      hub_pressure: [hub pressure, pressure on hub, pressure on the hub, pressure to the hub, pressure hub, hub surface pressure, hub contact pressure]
      shaft_pressure: [shaft pressure, pressure on shaft, pressure on the shaft, pressure to the shaft, pressure shaft, shaft surface pressure, shaft contact pressure]
      multiplier: [multiplier, multipliers]
      yield_strength: [yield strength, yield point, yield stress]
      min_hub_diameter: [minimum hub diameter, min hub diameter]
      clearance: [diametrical clearance, diametral clearance, clearance between shaft and hub]
      hole_diameter: [clearance holes, clearance hole]
    bounds: [min, max, minimum, maximum, from, to]
    with_unit:
      shaft_pressure: [shaft]
      hub_pressure: [hub]
    families:
      bushing: [keyless bushing, keyless bushings, locking assembly, locking assemblies, clamping set, clamping sets, locking element, locking elements, keyless locking]
      shrink_disc: [shrink disc, shrink discs, shrink disk, shrink disks]
      coupling: [coupling, couplings]
      wrench: [wrenches, spanners]
    materials:
      steel: [steel, carbon steel]
      stainless steel: [stainless steel, stainless]
      nickel plated steel: [nickel plated steel, nickel plated, electroless nickel]
      chrome coated steel: [chrome coated steel, chrome coated, chrome plated, thin dense chrome]
    labels:
      mini: [mini series]
      standard: [standard series]
    variants:
      Half: [half]
      Split: [split]
    title_fillers: [type, inch, metric, imperial, series]
    captions: [patent, table, figure, fig, note, notes, tolerance, page, important, only, dimensions, catalog, catalogue, www, tel, iso, din, grade]
