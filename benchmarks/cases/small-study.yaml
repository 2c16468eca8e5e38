# 4 speeds × 12 stabilities × 2 seeds × 3 exponents: 288 runs of 660 s on a 21 × 21 grid at 0.1 s.
version: 1
turbine: nrel-5mw
sets:
  - name: stability
    wind_speed: [6, 10, 14, 20]
    zeta: [-5, -2, -1, -0.5, -0.2, 0, 0.1, 0.2, 0.5, 1, 2, 5]
    seeds: 2
    shear: diabatic
    turbulence: {model: stability, equivalent: true}
    grid: {points: 21, time_step: 0.1}
