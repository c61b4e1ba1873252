# Factors lead to coherent SI and follow from 1 in = 25.4 mm, 1 lb = 0.45359237 kg and
# g = 9.80665 m/s². Spellings ignore case, spaces, dots and hyphens.
schema_version: 1

dimensions:
  length: {unit: mm, suffix: mm, powers: [1, 0, 0, 0]}
  area: {unit: mm², suffix: mm2, powers: [2, 0, 0, 0]}
  mass: {unit: kg, suffix: kg, powers: [0, 1, 0, 0]}
  force: {unit: kN, suffix: kn, powers: [1, 1, -2, 0]}
  torque: {unit: Nm, suffix: nm, powers: [2, 1, -2, 0]}
  pressure: {unit: N/mm², suffix: mpa, powers: [-1, 1, -2, 0]}
  power: {unit: kW, suffix: kw, powers: [2, 1, -3, 0]}
  speed: {unit: rpm, suffix: rpm, powers: [0, 0, -1, 0]}
  inertia: {unit: kg m², suffix: kgm2, powers: [2, 1, 0, 0]}
  temperature: {unit: °C, suffix: c, powers: [0, 0, 0, 1]}

units:
  mm: {dimension: length, factor: 0.001, system: metric, spellings: [millimeter, millimeters, millimetre, millimetres]}
  cm: {dimension: length, factor: 0.01, system: metric, rare: true}
  m: {dimension: length, factor: 1, system: metric, rare: true}
  µm: {dimension: length, factor: 1.0e-6, system: metric, rare: true, spellings: [um, micro-meter, micrometre, micron]}
  in: {dimension: length, factor: 0.0254, system: inch, spellings: [inch, inches, '"', "''", ″, ”, Zoll, pulg, pulgadas, pouces, pollici]}
  ft: {dimension: length, factor: 0.3048, system: inch, rare: true}
  µin: {dimension: length, factor: 2.54e-8, system: inch, rare: true, spellings: [uin, micro-inch]}
  mm²: {dimension: area, factor: 1.0e-6, system: metric}
  in²: {dimension: area, factor: 0.00064516, system: inch, spellings: [sq in]}
  kg: {dimension: mass, factor: 1, system: metric, spellings: [kgs]}
  g: {dimension: mass, factor: 0.001, system: metric, spellings: [gm, gr, grams]}
  lb: {dimension: mass, factor: 0.45359237, system: inch, spellings: [lbs, pounds]}
  oz: {dimension: mass, factor: 0.028349523125, system: inch, rare: true}
  kN: {dimension: force, factor: 1000, system: metric}
  N: {dimension: force, factor: 1, system: metric}
  daN: {dimension: force, factor: 10, system: metric, rare: true}
  kgf: {dimension: force, factor: 9.80665, system: metric, rare: true, spellings: [kp]}
  lbf: {dimension: force, factor: 4.4482216152605, system: inch, spellings: [lb, lbs, pounds]}
  Nm: {dimension: torque, factor: 1, system: metric}
  kNm: {dimension: torque, factor: 1000, system: metric}
  daNm: {dimension: torque, factor: 10, system: metric, rare: true}
  Ncm: {dimension: torque, factor: 0.01, system: metric, rare: true}
  kgf m: {dimension: torque, factor: 9.80665, system: metric, rare: true, spellings: [kpm, kgm]}
  ft lb: {dimension: torque, factor: 1.3558179483314004, system: inch, spellings: [ft lbs, ft lbf, lb ft, lbs ft, lbf ft]}
  in lb: {dimension: torque, factor: 0.1129848290276167, system: inch, spellings: [in lbs, in lbf, lb in, lbs in, lbf in]}
  N/mm²: {dimension: pressure, factor: 1.0e+6, system: metric, spellings: [MPa, N/mmq]}
  psi: {dimension: pressure, factor: 6894.757293168362, system: inch, spellings: [lb/in², lbs/in², lbf/in²]}
  ksi: {dimension: pressure, factor: 6894757.293168362, system: inch}
  kW: {dimension: power, factor: 1000, system: metric}
  W: {dimension: power, factor: 1, system: metric, rare: true}
  hp: {dimension: power, factor: 745.6998715822702, system: inch}
  # In radians a second, so that power is torque times speed.
  rpm: {dimension: speed, factor: 0.10471975511965977, spellings: [min-1, 1/min, U/min, r/min, tr/min, giri/min]}
  kg m²: {dimension: inertia, factor: 1, system: metric}
  kg cm²: {dimension: inertia, factor: 0.0001, system: metric, rare: true}
  lb in²: {dimension: inertia, factor: 0.0002926396534292, system: inch, spellings: [lbs in²]}
  °C: {dimension: temperature, factor: 1, offset: 273.15, system: metric}
  °F: {dimension: temperature, factor: 0.5555555555555556, offset: 255.37222222222223, system: inch}
  K: {dimension: temperature, factor: 1, rare: true}
