schema_version: 1

languages:
  de:
    decimal: ","
    common: [der, die, das, und, für, mit, von, ist, welle, gewicht, drehmoment]
    headers:
      part_number: [Produktcode, Produktnummer, Teilenummer, Artikelnummer, Artikel Nr, Art Nr, Artikel, Bestellnummer, Bestell Nr]
      size: [Größe, Baugröße, Typ, Bezeichnung]
      subseries: [Serie, Baureihe]
      material: [Werkstoff]
      shaft_diameter: [Welle, Wellendurchmesser, Wellenstärke, Wellengröße, Innendurchmesser]
      shaft_range: [Welle, Wellendurchmesser, Wellenstärke, Wellengröße]
      outer_diameter: [Außendurchmesser, Bohrung Bauteil, Bauteilbohrung, Nabenbohrung]
      bore_diameter: [Nenndurchmesser, Nabenaußendurchmesser]
      bore_tolerance: [Toleranz]
      contact_length: [Kontaktlänge, Spannlänge, tragende Länge, Länge des Innenrings]
      overall_length: [Gesamtlänge, Gesamtbreite, Breite der Schrumpfscheibe]
      wrench_size: [Schlüsselweite]
      mass: [Gewicht, Masse]
      inertia: [Trägheitsmoment, Massenträgheitsmoment]
      max_speed: [Drehzahl]
      screw_count: [Anzahl, Stk, Stück, Schrauben, Spannschrauben, Schraubenanzahl, Anzahl der Spannschrauben]
      screw: [Größe, Gewinde, Schraube, Schrauben, Spannschrauben, Schraubengröße, Größe der Spannschrauben]
      screw_class: [Klasse, Festigkeitsklasse]
      install_torque: [Installationsdrehmoment, Anzugsmoment, Anziehmoment, Anzugsdrehmoment, Anziehdrehmoment, Montagedrehmoment]
      torque: [Drehmoment, übertragbares Drehmoment, übertragbares Moment]
      thrust: [Schub, Schubwirkung, Schubkraft, Axialkraft, Axiallast]
      hub_pressure: [Nabenbelastung, Nabendruck, Nabenpressung, Flächenpressung Nabe, Pressung Nabe, Pressung auf die Nabe]
      shaft_pressure: [Wellendruck, Wellenpressung, Flächenpressung Welle, Pressung Welle, Pressung auf die Welle]
      multiplier: [Multiplikator, Multiplikatoren]
      yield_strength: [Streckgrenze]
      min_hub_diameter: [Mindestnabendurchmesser]
      clearance: [Fügespiel, Durchmesserspiel]
    bounds: [von, bis]
    with_unit:
      shaft_pressure: [Welle]
      hub_pressure: [Nabe]
    families:
      bushing: [Spannsatz, Spannsätze, Nutlose Wellenspannsätze, Spannbuchse, Spannbuchsen, Spannelement, Spannelemente]
      shrink_disc: [Schrumpfscheibe, Schrumpfscheiben]
      coupling: [Kupplung, Kupplungen]
      wrench: [Montageschlüssel]
    materials:
      steel: [Stahl]
      stainless steel: [Edelstahl, rostfreier Stahl]
      nickel plated steel: [vernickelt, vernickelter Stahl]
      chrome coated steel: [verchromt, verchromter Stahl]
    labels:
      mini: [Kleinserie, Miniserie]
      standard: [Standardserie]
    variants:
      Half: [halb, halbe]
      Split: [geteilt, geteilte]
    title_fillers: [Zoll, metrisch, Serie, Baureihe]
    captions: [Tabelle, Abb, Abbildung, Hinweis, Toleranz, Seite, Abmessungen, Katalog, nur]
