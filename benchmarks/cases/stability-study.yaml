# 2 speeds × 34 stabilities × 6 seeds × 3 exponents: 1,224 runs of 660 s on a 21 × 21 grid at 0.1 s.
version: 1
turbine: nrel-5mw
sets:
  - name: stability
    wind_speed: [8, 16]
    zeta: [-10, -9, -8, -7, -6, -5, -4, -3, -2, -1, -0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1,
           0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 2, 3, 4, 5]
    seeds: 6
    shear: diabatic
    turbulence: {model: stability, equivalent: true}
    grid: {points: 21, time_step: 0.1}
