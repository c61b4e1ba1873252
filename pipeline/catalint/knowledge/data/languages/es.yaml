schema_version: 1

languages:
  es:
    decimal: ","
    common: [el, los, las, del, para, que, con, por, eje, cubo, par]
    headers:
      part_number: [referencia, referencia de pieza, número de pieza, código, artículo]
      size: [tamaño, tipo, modelo]
      material: [material]
      shaft_diameter: [eje, diámetro del eje, tamaño del eje]
      shaft_range: [eje, diámetro del eje, tamaño del eje]
      outer_diameter: [diámetro exterior, diámetro interior del componente, agujero del cubo]
      bore_diameter: [diámetro nominal, diámetro exterior del cubo]
      bore_tolerance: [tolerancia]
      contact_length: [longitud de contacto]
      overall_length: [longitud total, anchura total]
      wrench_size: [tamaño de llave, entre caras]
      mass: [peso, masa]
      inertia: [inercia]
      max_speed: [velocidad]
      screw_count: [cantidad, cant, número de tornillos, tornillos]
      screw: [tamaño, rosca, tornillo, tornillos]
      screw_class: [clase, calidad]
      install_torque: [par de instalación, par de apriete, par de montaje]
      torque: [par, par transmisible, momento torsor]
      thrust: [impulso, empuje, carga axial, fuerza axial]
      hub_pressure: [presión del cubo, presión en el cubo, presión sobre el cubo, presión cubo]
      shaft_pressure: [presión del eje, presión en el eje, presión sobre el eje, presión eje]
      multiplier: [multiplicador, multiplicadores]
      yield_strength: [límite elástico, límite de deformación, límite de fluencia]
      min_hub_diameter: [diámetro mínimo del cubo]
      clearance: [holgura diametral]
    bounds: [desde, hasta, mín, máx]
    with_unit:
      shaft_pressure: [eje]
      hub_pressure: [cubo, buje]
    families:
      bushing: [casquillo sin chaveta, casquillos sin chaveta, unidad de fijación, unidades de fijación, buje de sujeción, bujes de sujeción]
      shrink_disc: [disco de contracción, discos de contracción, anillo de contracción, anillos de contracción]
      coupling: [acoplamiento, acoplamientos]
      wrench: [llaves]
    materials:
      steel: [acero]
      stainless steel: [acero inoxidable, inoxidable]
      nickel plated steel: [niquelado, acero niquelado]
      chrome coated steel: [cromado, acero cromado]
    labels:
      mini: [serie mini]
      standard: [serie estándar]
    variants:
      Half: [medio]
      Split: [partido]
    title_fillers: [pulgadas, métrico, métrica]
    captions: [patente, tabla, figura, nota, tolerancia, página, dimensiones, catálogo]
