# The physics that both the checks and the sizing use, in coherent SI.
schema_version: 1

formulas:
  friction_thrust: 2 * torque / shaft_diameter
  # The torque of a shrink disc at a friction of 1. A hub on a solid shaft passes on all its pressure
  # once the clearance s is closed, which takes E × s × (1 − (d/D)²) / 2d of it (Lamé). Fits grow with
  # the cube root of the size: 1.68e7 is E/2 for steel, times an s of 0.074 mm on a 100 mm shaft.
  shrink_fit_torque: pi / 2 * shaft_diameter ^ 2 * contact_length * (hub_pressure - 1.68e7 * (1 - (shaft_diameter / bore_diameter) ^ 2) / shaft_diameter ^ (2 / 3))
  # The thin-walled estimate of the Trantorque M catalogs, with a factor of safety of 1.
  thin_wall_hub_diameter: hub_pressure * outer_diameter / (yield_strength - hub_pressure / 2) + outer_diameter
  # Where the tangential stress at the bore reaches the yield strength. A wide hub earns a
  # stress factor below 1.
  thick_wall_hub_diameter: outer_diameter * sqrt((yield_strength + hub_pressure * stress_factor) / (yield_strength - hub_pressure * stress_factor))
  engaged_hub_pressure: hub_pressure * contact_length / hub_width

  # A hub as a thick-walled cylinder, whose bore is the bushing's outer diameter.
  bore_tangential_stress: hub_pressure * (hub_diameter^2 + outer_diameter^2) / (hub_diameter^2 - outer_diameter^2)
  rim_tangential_stress: 2 * hub_pressure * outer_diameter^2 / (hub_diameter^2 - outer_diameter^2)
  bore_shear_stress: 16 * torque * outer_diameter / (pi * (hub_diameter^4 - outer_diameter^4))
  equivalent_stress: sqrt(tangential_stress^2 + radial_stress^2 - tangential_stress * radial_stress + 3 * shear_stress^2)

  # Speed is in radians a second.
  drive_torque: power / speed
  resultant_torque: sqrt(torque^2 + (thrust * shaft_diameter / 2)^2)
  bending_resultant_torque: sqrt(torque^2 + (2 * bending_moment)^2)
  design_torque: torque * service_factor

  friction_torque: thrust * shaft_diameter / 2
  interpolated_torque: low_torque + (high_torque - low_torque) * (shaft_diameter - low_diameter) / (high_diameter - low_diameter)
  sleeve_torque: torque * shaft_diameter / bore_diameter * sleeve_factor
  shaft_contact_pressure: hub_pressure * outer_diameter / shaft_diameter
  radial_load: shaft_diameter * contact_length * shaft_pressure

  key_area: key_width * key_length
  shear_load: shear_strength * area
  contact_area: pi * shaft_diameter * contact_length
  friction_load: shaft_pressure * area * friction
