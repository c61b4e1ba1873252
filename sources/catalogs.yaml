# These files are figures-only extracts: headings, tables, formulas and calculations as converted
# from the publishers' PDFs, damage and misprints included. The publishers' prose is left out. Where
# a figure stood only in a sentence, a short label of ours carries it. Blank lines keep the line
# numbers of the complete documents.
schema_version: 1

sources:
  # Three translations of one edition.
  - {file: trantorque-m-en.txt, manufacturer: Fenner Drives, edition: trantorque-m, language: en}
  - {file: trantorque-m-de.txt, manufacturer: Fenner Drives, edition: trantorque-m, language: de}
  - {file: trantorque-m-es.txt, manufacturer: Fenner Drives, edition: trantorque-m, language: es}

  - {file: fenner-keyless-en.txt, manufacturer: Fenner Drives, edition: fenner-keyless, language: en}
  - {file: sew-torqloc-en.txt, manufacturer: SEW-Eurodrive, edition: sew-torqloc, language: en}

# An assumption, since none of the documents is dated: the larger catalog, which lists the
# Trantorque M parts again, is taken to be the later one.
precedence: [fenner-keyless, trantorque-m]
