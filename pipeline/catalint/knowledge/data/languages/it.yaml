schema_version: 1

languages:
  it:
    decimal: ","
    common: [il, di, per, della, che, sono, gli, albero, mozzo, coppia, viti]
    headers:
      part_number: [codice, codice articolo, articolo]
      size: [grandezza, taglia, misura]
      material: [materiale]
      shaft_diameter: [albero, diametro albero, diametro dell'albero, diametro interno]
      shaft_range: [albero, diametro albero, diametro dell'albero]
      outer_diameter: [diametro esterno, foro mozzo, foro del mozzo, foro del componente]
      bore_diameter: [diametro nominale, diametro esterno del mozzo]
      bore_tolerance: [tolleranza]
      contact_length: [lunghezza di contatto]
      overall_length: [lunghezza totale, larghezza totale]
      wrench_size: [chiave]
      inertia: [inerzia]
      mass: [peso, massa]
      max_speed: [velocità]
      screw_count: [numero, quantità, q tà, numero viti, numero di viti, viti]
      screw: [filettatura, vite, viti, misura, tipo]
      install_torque: [coppia di serraggio, coppia serraggio, coppia di installazione, momento di serraggio]
      torque: [coppia, coppia trasmissibile, momento torcente]
      thrust: [spinta, forza assiale, carico assiale]
      hub_pressure: [pressione mozzo, pressione sul mozzo, pressione del mozzo]
      shaft_pressure: [pressione albero, pressione sull'albero, pressione dell'albero]
      multiplier: [moltiplicatore, moltiplicatori]
      yield_strength: [limite di snervamento, carico di snervamento]
      min_hub_diameter: [diametro minimo del mozzo]
      clearance: [gioco diametrale]
    with_unit:
      shaft_pressure: [albero]
      hub_pressure: [mozzo]
    families:
      bushing: [calettatore, calettatori, bussola di serraggio, bussole di serraggio]
      shrink_disc: [disco di calettamento, dischi di calettamento, calettatore esterno, calettatori esterni]
      coupling: [giunto, giunti]
    materials:
      steel: [acciaio]
      stainless steel: [acciaio inossidabile, acciaio inox]
      nickel plated steel: [nichelato, acciaio nichelato]
      chrome coated steel: [cromato, acciaio cromato]
    title_fillers: [pollici, metrico, metrica]
    captions: [brevetto, tabella, tolleranza, pagina, dimensioni]
