schema_version: 1

families:
  motor:
    rules:
      power:
        quantity: rated_power
        equals: torque * rated_speed
        unless: [gear_ratio, input_speed]
        tolerance: 0.04
        rounded: true
        why: >-
          Power is torque times angular speed. Makers state a nominal power, and some the speed
          without its slip. A gear takes a share of its own.
      gear-ratio:
        quantity: rated_speed
        equals: input_speed / gear_ratio
        tolerance: 0.05
        rounded: true
        why: A gear divides the speed by its ratio, which is often a nominal one.
      peak-torque:
        quantity: torque
        at_most: peak_torque
        why: What a motor gives for a moment is no less than what it gives for ever.
      speed-range:
        quantity: rated_speed
        at_most: max_speed
        why: The rated speed is a permitted one.
