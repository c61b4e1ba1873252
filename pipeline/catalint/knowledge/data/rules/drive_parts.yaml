schema_version: 1

families:
  flexible_coupling:
    rules:
      peak-torque: &peak
        quantity: torque
        at_most: peak_torque
        why: What a part bears for a moment is no less than what it bears for ever.
      vibratory-torque:
        quantity: vibratory_torque
        at_most: torque
        severity: warning
        why: An alternating load tires a part sooner than a steady one.
      bore-range: &bores
        quantity: min_bore
        at_most: max_bore
        why: A range runs upwards.
  freewheel:
    rules:
      peak-torque: *peak
      shaft-inside-body: &wall
        quantity: shaft_diameter
        below: outer_diameter
        why: The part has a wall.
  taper_bushing:
    rules:
      bore-range: *bores
  collar:
    rules:
      shaft-inside-body: *wall
  sprocket:
    rules:
      pitch-diameter:
        quantity: pitch_diameter
        equals: pitch / sin(pi / teeth)
        tolerance: 0.003
        rounded: true
        why: >-
          The chain's rollers sit on the corners of a polygon with one side for each tooth. Makers
          work from short tables of sines.
      pitch-polygon:
        quantity: pitch_diameter
        proportional_to: 1 / sin(pi / teeth)
        unless: [pitch]
        factor: [0.003, 0.4]
        tolerance: 0.003
        why: The same where the table does not print the pitch, which is then the factor.
      bore-range: *bores
      bore-inside-teeth:
        quantity: max_bore
        below: pitch_diameter
        why: The teeth stand on a rim.
