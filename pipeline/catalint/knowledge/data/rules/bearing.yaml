schema_version: 1

families:
  bearing:
    rules:
      bore-code: &code
        type: name
        name: size
        quantities: [shaft_diameter]
        spellings: [the bore code]
        why: Two digits of a bearing's number are a fifth of its bore; 00 to 03 are 10, 12, 15 and 17 mm.
      bore-code-in-number: {<<: *code, name: part_number}
      shaft-inside-ring:
        quantity: shaft_diameter
        below: outer_diameter
        why: The rings and the rolling elements lie between the two.
