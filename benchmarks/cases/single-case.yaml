# The case that TurbSim and OpenFAST are timed on.
version: 1
turbine: nrel-5mw
sets:
  - name: single
    wind_speed: 12
    seeds: 1
    shear: {model: power-law, exponent: 0.14}
    turbulence: {model: iec, category: B}
    grid: {points: 21, time_step: 0.1}
