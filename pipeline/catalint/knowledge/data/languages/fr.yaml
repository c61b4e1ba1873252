schema_version: 1

languages:
  fr:
    decimal: ","
    common: [le, les, et, pour, avec, est, du, sur, arbre, moyeu, couple, poids]
    headers:
      part_number: [référence, réf, numéro de pièce, code article]
      size: [taille, désignation]
      material: [matière, matériau]
      shaft_diameter: [arbre, diamètre d'arbre, diamètre de l'arbre, diamètre intérieur]
      shaft_range: [arbre, diamètre d'arbre, diamètre de l'arbre]
      outer_diameter: [diamètre extérieur, alésage du moyeu, alésage moyeu, alésage du composant]
      bore_diameter: [diamètre nominal, diamètre extérieur du moyeu]
      contact_length: [longueur de contact, longueur de serrage]
      overall_length: [longueur totale, largeur totale, longueur hors tout]
      wrench_size: [sur plats, taille de clé]
      mass: [poids, masse]
      inertia: [inertie]
      max_speed: [vitesse]
      screw_count: [nombre, nb, qté, quantité, nombre de vis, vis]
      screw: [taille, filetage, vis]
      screw_class: [classe]
      install_torque: [couple de serrage, couple d'installation, couple de montage]
      torque: [couple, couple transmissible]
      thrust: [poussée, effort axial, force axiale, charge axiale]
      hub_pressure: [pression moyeu, pression du moyeu, pression sur le moyeu, pression sur moyeu]
      shaft_pressure: [pression arbre, pression de l'arbre, pression sur l'arbre, pression sur arbre]
      multiplier: [multiplicateur, multiplicateurs]
      yield_strength: [limite d'élasticité, limite élastique]
      min_hub_diameter: [diamètre minimal du moyeu, diamètre minimum du moyeu]
      clearance: [jeu diamétral]
    bounds: [mini, maxi]
    with_unit:
      shaft_pressure: [arbre]
      hub_pressure: [moyeu]
    families:
      bushing: [moyeu de serrage, moyeux de serrage, bague de serrage, bagues de serrage, moyeu expansible, moyeux expansibles, assembleur expansible]
      shrink_disc: [frette, frettes, frette de serrage, frettes de serrage]
      coupling: [accouplement, accouplements]
    materials:
      steel: [acier]
      stainless steel: [acier inoxydable, inox]
      nickel plated steel: [nickelé, acier nickelé]
      chrome coated steel: [chromé, acier chromé]
    labels:
      mini: [série mini]
      standard: [série standard]
    variants:
      Half: [demi]
    title_fillers: [pouces, métrique]
    captions: [brevet, tableau, remarque]
