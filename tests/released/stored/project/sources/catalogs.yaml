# Every key that the format has.
schema_version: 1
knowledge: [words.yaml]
sources:
  - {file: axion-old.md, manufacturer: Axion, edition: spring, language: en}
  - file: axion-new.md
    manufacturer: Axion
    edition: autumn
    tables:
      - {match: Carton, ignore: true}
  - file: borex.csv
    manufacturer: Borex
    edition: borex
    language: de
    encoding: cp1252
    delimiter: ";"
    decimal: ","
    tables:
      - match: Wert A
        family: bushing
        series: BX
        columns:
          1: {quantity: part_number}
          5: {quantity: torque, unit: ft lb}
          7: {ignore: true}
precedence: [autumn, spring, borex]
