schema_version: 1

families:
  other:
    description: Parts that no family fits. Their columns keep their printed labels and units.
