schema_version: 1
languages:
  de:
    headers:
      contact_length: [Klemmweg]
