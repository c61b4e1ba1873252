schema_version: 1

families:
  motor:
    description: Electric motors and gearmotors.
    as_printed: true
    conditions: [gear_ratio, input_speed, rated_voltage, rated_speed]
    signature: [rated_speed, rated_power, gear_ratio, stall_torque]
    quantities: [part_number, size, subseries, torque, peak_torque, max_speed, input_speed, rated_voltage, rated_current, inertia, mass]
    symbols:
      PN: [rated_power]
      Pn: [rated_power]
      MN: [torque]
      Mn: [torque]
      TN: [torque]
      Tn: [torque]
      M2: [torque]
      T2: [torque]
      M0: [stall_torque]
      T0: [stall_torque]
      nN: [rated_speed]
      n2: [rated_speed]
      n1: [input_speed]
      nmax: [max_speed]
      i: [gear_ratio]
      J: [inertia]
      m: [mass]
