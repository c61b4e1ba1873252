# Factors lead to coherent SI and follow from 1 in = 25.4 mm, 1 lb = 0.45359237 kg and
# g = 9.80665 m/s². Spellings ignore case, spaces, dots and hyphens. Tables may also compose
# units, as in kg/100 pcs and 10⁻⁶ kg m²; there, prefixes are case-sensitive.
schema_version: 1

dimensions:
  length: {unit: mm, suffix: mm, powers: [1, 0, 0, 0]}
  area: {unit: mm², suffix: mm2, powers: [2, 0, 0, 0]}
  mass: {unit: kg, suffix: kg, powers: [0, 1, 0, 0]}
  force: {unit: kN, suffix: kn, powers: [1, 1, -2, 0]}
  torque: {unit: Nm, suffix: nm, powers: [2, 1, -2, 0]}
  pressure: {unit: N/mm², suffix: mpa, powers: [-1, 1, -2, 0]}
  power: {unit: kW, suffix: kw, powers: [2, 1, -3, 0], angle: 1}
  speed: {unit: rpm, suffix: rpm, powers: [0, 0, -1, 0], angle: 1, assumed_above: 300}
  inertia: {unit: kg m², suffix: kgm2, powers: [2, 1, 0, 0]}
  temperature: {unit: °C, suffix: c, powers: [0, 0, 0, 1]}
  volume: {unit: mm³, suffix: mm3, powers: [3, 0, 0, 0]}
  second_moment: {unit: mm⁴, suffix: mm4, powers: [4, 0, 0, 0]}
  warping_constant: {unit: mm⁶, suffix: mm6, powers: [6, 0, 0, 0]}
  linear_mass: {unit: kg/m, suffix: kg_m, powers: [-1, 1, 0, 0]}
  density: {unit: kg/m³, suffix: kg_m3, powers: [-3, 1, 0, 0]}
  stiffness: {unit: N/mm, suffix: n_mm, powers: [0, 1, -2, 0]}
  torsional_stiffness: {unit: Nm/rad, suffix: nm_rad, powers: [2, 1, -2, 0], angle: -1}
  energy: {unit: J, suffix: j, powers: [2, 1, -2, 0]}
  time: {unit: s, suffix: s, powers: [0, 0, 1, 0]}
  frequency: {unit: Hz, suffix: hz, powers: [0, 0, -1, 0]}
  velocity: {unit: m/s, suffix: m_s, powers: [1, 0, -1, 0]}
  flow: {unit: m³/h, suffix: m3_h, powers: [3, 0, -1, 0]}
  angle: {unit: °, suffix: deg, powers: [0, 0, 0, 0], angle: 1}
  current: {unit: A, suffix: a, powers: [0, 0, 0, 0], current: 1}
  voltage: {unit: V, suffix: v, powers: [2, 1, -3, 0], current: -1}
  resistance: {unit: Ω, suffix: ohm, powers: [2, 1, -3, 0], current: -2}
  inductance: {unit: mH, suffix: mh, powers: [2, 1, -2, 0], current: -2}
  capacitance: {unit: µF, suffix: uf, powers: [-2, -1, 4, 0], current: 2}
  torque_constant: {unit: Nm/A, suffix: nm_a, powers: [2, 1, -2, 0], current: -1}
  voltage_constant: {unit: V/krpm, suffix: v_krpm, powers: [2, 1, -2, 0], current: -1, angle: -1}

units:
  mm: {dimension: length, factor: 0.001, system: metric, spellings: [millimeter, millimeters, millimetre, millimetres, milímetros, millimetri, 毫米, мм]}
  cm: {dimension: length, factor: 0.01, system: metric, rare: true}
  m: {dimension: length, factor: 1, system: metric, rare: true, prefixes: [d, k], spellings: [metres, meters, metri, metros]}
  µm: {dimension: length, factor: 1.0e-6, system: metric, rare: true, spellings: [um, micro-meter, micrometre, micron]}
  in: {dimension: length, factor: 0.0254, system: inch, spellings: [inch, inches, '"', "''", ″, ”, Zoll, pulg, pulgadas, pouces, pollici, pol, polegadas, inç, 英寸]}
  ft: {dimension: length, factor: 0.3048, system: inch, rare: true, spellings: [foot, feet]}
  µin: {dimension: length, factor: 2.54e-8, system: inch, rare: true, spellings: [uin, micro-inch]}
  mm²: {dimension: area, factor: 1.0e-6, system: metric}
  in²: {dimension: area, factor: 0.00064516, system: inch, spellings: [sq in]}
  kg: {dimension: mass, factor: 1, system: metric, spellings: [kgs, kilograms, 千克, 公斤, кг]}
  g: {dimension: mass, factor: 0.001, system: metric, spellings: [gm, gr, grams], prefixes: [m]}
  lb: {dimension: mass, factor: 0.45359237, system: inch, spellings: [lbs, pounds]}
  oz: {dimension: mass, factor: 0.028349523125, system: inch, rare: true, spellings: [ounces]}
  kN: {dimension: force, factor: 1000, system: metric, spellings: [кН]}
  N: {dimension: force, factor: 1, system: metric, spellings: [newton, newtons], prefixes: [m, c, M]}
  daN: {dimension: force, factor: 10, system: metric, rare: true}
  kgf: {dimension: force, factor: 9.80665, system: metric, rare: true, spellings: [kp]}
  lbf: {dimension: force, factor: 4.4482216152605, system: inch, spellings: [lb, lbs, pounds]}
  Nm: {dimension: torque, factor: 1, system: metric, spellings: [Н·м], prefixes: [µ, m, c, M]}
  kNm: {dimension: torque, factor: 1000, system: metric}
  daNm: {dimension: torque, factor: 10, system: metric, rare: true}
  Ncm: {dimension: torque, factor: 0.01, system: metric, rare: true}
  kgf m: {dimension: torque, factor: 9.80665, system: metric, rare: true, spellings: [kpm, kgm]}
  ft lb: {dimension: torque, factor: 1.3558179483314004, system: inch, spellings: [ft lbs, ft lbf, lb ft, lbs ft, lbf ft, ft/lb, ft/lbs]}
  in lb: {dimension: torque, factor: 0.1129848290276167, system: inch, spellings: [in lbs, in lbf, lb in, lbs in, lbf in, in/lb, in/lbs, inch lb, inch lbs, inch pounds]}
  N/mm²: {dimension: pressure, factor: 1.0e+6, system: metric, spellings: [MPa, N/mmq]}
  psi: {dimension: pressure, factor: 6894.757293168362, system: inch, spellings: [lb/in², lbs/in², lbf/in²]}
  ksi: {dimension: pressure, factor: 6894757.293168362, system: inch}
  kW: {dimension: power, factor: 1000, system: metric, spellings: [кВт]}
  W: {dimension: power, factor: 1, system: metric, rare: true, spellings: [watt, watts], prefixes: [m, M]}
  hp: {dimension: power, factor: 745.6998715822702, system: inch, spellings: [horsepower]}
  # In radians a second, so that power is torque times speed.
  rpm: {dimension: speed, factor: 0.10471975511965977, spellings: [min-1, 1/min, U/min, r/min, tr/min, giri/min, rev/min, giri/1', t/min, d/d, d/dk, dev/dak, omw/min, об/мин, 转/分], prefixes: [k]}
  kg m²: {dimension: inertia, factor: 1, system: metric}
  kg cm²: {dimension: inertia, factor: 0.0001, system: metric, rare: true}
  lb in²: {dimension: inertia, factor: 0.0002926396534292, system: inch, spellings: [lbs in²]}
  °C: {dimension: temperature, factor: 1, offset: 273.15, system: metric}
  °F: {dimension: temperature, factor: 0.5555555555555556, offset: 255.37222222222223, system: inch}
  K: {dimension: temperature, factor: 1, rare: true}

  # Read in tables only.
  t: {dimension: mass, factor: 1000, system: metric, in_prose: false, spellings: [tonnes]}
  gf: {dimension: force, factor: 0.00980665, system: metric, in_prose: false}
  ozf: {dimension: force, factor: 0.278013850953781, system: inch, in_prose: false}
  tf: {dimension: force, factor: 9806.65, system: metric, in_prose: false}
  kip: {dimension: force, factor: 4448.2216152605, system: inch, in_prose: false, spellings: [kips]}
  Pa: {dimension: pressure, factor: 1, system: metric, in_prose: false, prefixes: [k, M, G]}
  bar: {dimension: pressure, factor: 1.0e+5, system: metric, in_prose: false, prefixes: [m]}
  CV: {dimension: power, factor: 735.49875, system: metric, in_prose: false, spellings: [cv]}
  J: {dimension: energy, factor: 1, in_prose: false, prefixes: [m, k]}
  l: {dimension: volume, factor: 0.001, system: metric, in_prose: false, spellings: [litre, litres, liter, liters], prefixes: [m]}
  L: {dimension: volume, factor: 0.001, system: metric, in_prose: false}
  cc: {dimension: volume, factor: 1.0e-6, system: metric, in_prose: false}
  gal: {dimension: volume, factor: 0.003785411784, system: inch, in_prose: false}
  gpm: {dimension: flow, factor: 6.30901964e-5, system: inch, in_prose: false}
  cfm: {dimension: flow, factor: 4.719474432e-4, system: inch, in_prose: false}
  fpm: {dimension: velocity, factor: 0.00508, system: inch, in_prose: false}
  s: {dimension: time, factor: 1, in_prose: false, spellings: [sec], prefixes: [m, µ]}
  min: {dimension: time, factor: 60, in_prose: false, spellings: [minute]}
  h: {dimension: time, factor: 3600, in_prose: false, spellings: [hr, hrs, hours]}
  Hz: {dimension: frequency, factor: 1, in_prose: false, prefixes: [k]}
  rad: {dimension: angle, factor: 1, in_prose: false, spellings: [radian], prefixes: [m]}
  °: {dimension: angle, factor: 0.017453292519943295, in_prose: false, spellings: [˚, º, deg, degree, degrees, Grad]}
  arcmin: {dimension: angle, factor: 2.908882086657216e-4, in_prose: false}
  arcsec: {dimension: angle, factor: 4.84813681109536e-6, in_prose: false}
  pcs: {dimension: number, factor: 1, in_prose: false, spellings: [pc, pieces, piece, Stk, Stück, St, pz, ea, ud, uds, pièce, pièces, pezzi, stuks, adet]}
  A: {dimension: current, factor: 1, in_prose: false, spellings: [amp, amps, Arms, Aeff], prefixes: [m]}
  V: {dimension: voltage, factor: 1, in_prose: false, spellings: [volt, volts, VDC, VAC, Vrms, Veff], prefixes: [m, k]}
  Ω: {dimension: resistance, factor: 1, in_prose: false, spellings: [ohm, ohms], prefixes: [m, k, M]}
  H: {dimension: inductance, factor: 1, in_prose: false, prefixes: [µ, m]}
  F: {dimension: capacitance, factor: 1, in_prose: false, prefixes: [µ]}
