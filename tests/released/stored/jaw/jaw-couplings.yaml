# sources/jaw-couplings.yaml
schema_version: 1

quantities:
  peak_torque: {dimension: torque, rating: true}
  vibratory_torque: {dimension: torque, rating: true}

families:
  jaw_coupling:
    description: Flexible couplings whose jaws drive through an elastomer spider.
    requires: [size, torque, peak_torque, vibratory_torque]
    signature: [vibratory_torque]
    quantities: [max_speed]
    symbols:
      TKN: [torque]
      TKmax: [peak_torque]
      TKW: [vibratory_torque]
    key: [size]
    rules:
      peak-torque:
        quantity: peak_torque
        equals: 2 * torque
        tolerance: 0.005
        why: A spider bears twice its rated torque for a short time. Both have three figures.
      vibratory-torque:
        quantity: vibratory_torque
        proportional_to: torque
        tolerance: 0.03
        why: A spider bears a fixed share of its rated torque as an alternating load, rounded.
