schema_version: 1
knowledge: [jaw-couplings.yaml]
sources:
  - {file: spiders.md, manufacturer: Axion}
