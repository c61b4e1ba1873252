# Constants that a discovered law may turn out to have. Factors between units come from units.yaml.
schema_version: 1

discovery:
  constants:
    π: {value: 3.14159265}
    2π: {value: 6.28318531}
    π/4: {value: 0.78539816}
    π/16: {value: 0.19634954}
    π/32: {value: 0.09817477}
    π/64: {value: 0.04908739}
    √2: {value: 1.41421356}
    √3: {value: 1.73205081}
    2/√3: {value: 1.15470054}
    9550, of kW, Nm and rpm: {value: 9549.2966}
    5252, of hp, ft lb and rpm: {value: 5252.1131}
    63025, of hp, in lb and rpm: {value: 63025.357}
    the density of steel: {value: 7850, tolerance: 0.015, powers: [-3, 1, 0, 0]}
    π/4 times the density of steel: {value: 6165, tolerance: 0.015, powers: [-3, 1, 0, 0]}
    π times the density of steel: {value: 24662, tolerance: 0.015, powers: [-3, 1, 0, 0]}
    the density of aluminium: {value: 2700, tolerance: 0.015, powers: [-3, 1, 0, 0]}
    an eighth of the shear modulus of steel: {value: 1.0e+10, tolerance: 0.025, powers: [-1, 1, -2, 0]}
