schema_version: 1

examples:
  languages:
    en:
      openers: [example, for example, worked example, calculation example, selection example, sizing example, design example, sample calculation, given]
      factors: [factor, multiplier, coefficient, ratio, efficiency]
      quoting: [table, chart, specification, specifications, catalog, catalogue, rating, rated, published, maximum, multiplier]
      part_labels: [p n]
      operators: [times, plus, minus, by, over, of, squared]
      also_words: [in]
      drive: {power: [power, horsepower], speed: [speed], torque: [torque]}
    de:
      openers: [Beispiel, zum Beispiel, Berechnungsbeispiel, Rechenbeispiel, Auslegungsbeispiel, Auswahlbeispiel, gegeben]
      factors: [Faktor, Betriebsfaktor, Sicherheitsfaktor, Stoßfaktor, Anlauffaktor, Temperaturfaktor, Multiplikator, Reibwert, Reibungszahl, Wirkungsgrad]
      quoting: [Tabelle, Katalog, Katalogwert, Katalognennwert, Nennwert, maximal, maximalen, maximales, Multiplikator]
      part_labels: [Produkt Nr, Teil Nr, Teile Nr]
      operators: [mal, plus, minus, durch, von]
      also_words: [um]
      drive: {power: [Leistung, Motorleistung], speed: [Drehzahl], torque: [Drehmoment, Moment, Nenndrehmoment]}
    es:
      openers: [ejemplo, por ejemplo, datos]
      factors: [factor, multiplicador, coeficiente, porcentaje de sobrecarga, rendimiento]
      quoting: [tabla, cuadro, especificaciones, catálogo, máximo, máxima, multiplicador]
      part_labels: [pieza núm, pieza n, pieza]
      operators: [por, más, menos, entre, de]
      drive: {power: [potencia], speed: [velocidad], torque: [par]}
    fr:
      openers: [exemple, par exemple, données]
      factors: [facteur, multiplicateur, coefficient, rendement]
      quoting: [tableau, catalogue, maximal, maximale, maximum, multiplicateur]
      part_labels: [pièce n, pièce no, pièce]
      operators: [fois, plus, moins, par, sur, de]
      drive: {power: [puissance], speed: [vitesse], torque: [couple]}
    it:
      openers: [esempio, ad esempio, per esempio, dati]
      factors: [fattore, moltiplicatore, coefficiente, rendimento]
      quoting: [tabella, catalogo, massimo, massima, moltiplicatore]
      part_labels: [pezzo n, pezzo]
      operators: [per, più, meno, diviso, di]
      drive: {power: [potenza], speed: [velocità, giri], torque: [coppia, momento]}

  drive_symbols:
    power: [P, PN, PAN, PM, Pn, Pm, P1, P2, Pa, Pmot]
    speed: [n, n1, n2, nN, nM, nmot, N]
    torque: [T, TN, TAN, TM, T1, T2, M, Mt, Md, MN, Mn, M1, M2, Mtnom, C, Cn]
  other_power_units: {PS: 735.49875, CV: 735.49875, ch: 735.49875}
  other_units: [s, sec, min, h, rad, °, deg, Hz, bar, Pa, kPa, GPa, J, t, l, rev, arcmin]
  functions: [sin, cos, tan, cot, arcsin, arccos, arctan, log, ln, lg, exp]

  plain_numbers: [1, 2, 3, 4, 0.5, 10, 12, 60, 100, 180, 360, 1000, 2000, 1000000]
  constants:
    - {name: π, value: 3.141592653589793}
    - {name: standard gravity, value: 9.80665}
    - {name: the millimetres in an inch, value: 25.4}
