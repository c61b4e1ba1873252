# The physics that both the checks and the sizing use, in coherent SI.
schema_version: 1

formulas:
  friction_thrust: 2 * torque / shaft_diameter
  # The thin-walled estimate of the Trantorque M catalogs, with a factor of safety of 1.
  thin_wall_hub_diameter: hub_pressure * outer_diameter / (yield_strength - hub_pressure / 2) + outer_diameter
