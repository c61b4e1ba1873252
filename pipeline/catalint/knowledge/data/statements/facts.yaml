# How each stated figure is known. The topics' words are in the language files beside this one.
schema_version: 1

statements:
  load_classes: [even, moderate, heavy]
  ranges: {shaft: shaft_diameter, overall_length: overall_length, torque: torque}
  features: [self_centering, concentricity, balance, self_locking, recessed_installation, rohs_compliant]

  facts:
    finish:
      gives: [finest_finish, roughest_finish]
      family: stated_figures
      under: [finish]
      units: [µm, µin]
      bracketed: µin
    finest_finish:
      gives: [finest_finish]
      family: stated_figures
      under: [finish]
      about: [too_smooth]
      beside: below
      units: [µm, µin]
      bracketed: µin
    best_finish:
      gives: [best_finish]
      family: stated_figures
      under: [finish]
      about: [best]
      units: [µm, µin]
      bracketed: µin
    runout:
      gives: [runout]
      family: stated_figures
      about: [concentricity]
      unless: [clearance]
    axial_movement:
      gives: [axial_movement]
      family: stated_figures
      under: [axial, movement]
      unless: [example]
    temperature_limits:
      gives: [lowest_temperature, highest_temperature]
      family: stated_figures
      under: [temperature]
      unless: [storage, example]
    temperature_swing:
      gives: [temperature_swing]
      family: stated_figures
      under: [temperature]
      about: [difference]
    elastic_modulus: {gives: [elastic_modulus], family: stated_figures, under: [elastic_modulus]}
    poisson_ratio: {gives: [poisson_ratio], family: stated_figures, form: number, role: value, under: [poisson_ratio]}

    smallest_shaft: {gives: [shaft_diameter_from], family: series_ranges, about: [shaft], beside: smallest, unless: [example, maximum]}

    bending_ratio: {gives: [bending_ratio], form: number, role: factor, under: [bending, torque], unless: [example]}
    bending_percent: {gives: [bending_ratio], form: percent, about: [bending, torque], unless: [lower, higher]}
    radial_load: {gives: [radial_load_formula], form: formula, about: [radial_capacity]}
    install_torque_increase: {gives: [install_torque_increase], form: percent, under: [install_torque], about: [up_to], beside: higher}
    install_torque_decrease: {gives: [install_torque_decrease], form: percent, under: [install_torque], about: [up_to], beside: lower}
    friction_coefficient: {gives: [friction_coefficient], form: number, role: value, about: [friction], unless: [sleeve, thread]}
    section_ratio: {gives: [section_ratio], form: number, role: divisor, about: [shaft, maximum], section: [shrink_disc]}
    sleeve_wall_ratio: {gives: [sleeve_wall_ratio], form: percent, about: [sleeve, wall]}
    sleeve_diameter_ratio: {gives: [sleeve_diameter_ratio], form: number, role: factor, about: [sleeve, outside_diameter]}
    sleeve_torque_factor: {gives: [sleeve_torque_factor], form: number, role: factor, about: [torque, shaft], section: [sleeve], unless: [outside_diameter, example]}
    sleeve_friction_coefficient: {gives: [sleeve_friction_coefficient], form: number, role: value, about: [friction, sleeve]}
    hollow_shaft_ratio: {gives: [hollow_shaft_ratio], form: percent, about: [hollow_shaft, bore]}
    half_disc_torque_ratio: {gives: [half_disc_torque_ratio], form: percent, about: [half, torque], unless: [lower, higher]}
    web_width_ratio: {gives: [web_width_ratio], form: number, role: factor, about: [torque, lower], section: [split_disc], unless: [install_torque]}
    wide_web_torque_decrease: {gives: [wide_web_torque_decrease], form: percent, about: [torque], beside: lower, section: [split_disc], unless: [install_torque]}
    dry_torque_increase: {gives: [dry_torque_increase], form: percent, under: [dry], about: [torque], beside: higher}
    shaft_gap_ratio: {gives: [shaft_gap_ratio], form: percent, about: [gap, shaft]}
    min_yield_strength: {gives: [min_yield_strength], about: [yield_strength, at_least], unless: [example]}
