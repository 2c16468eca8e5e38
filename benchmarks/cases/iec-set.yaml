# 22 speeds × 6 seeds: 132 runs of 660 s, each in its own field on a 21 × 21 grid at 0.1 s.
version: 1
turbine: nrel-5mw
sets:
  - name: iec
    wind_speed: {from: 4, to: 25, step: 1}
    seeds: 6
    shear: {model: power-law, exponent: 0.14}
    turbulence: {model: iec, category: B}
    grid: {points: 21, time_step: 0.1}
