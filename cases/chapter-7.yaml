# yaml-language-server: $schema=loadsim.schema.json
#
# Holtslag (2016), chapter 7: what eddies of each size add to power and to the variation of the flap moment.
# docs/studies-eddy-scales.md sets the results beside the published ones.
version: 1
turbine: turbines/nrel-5mw-level.yaml
simulation: {duration: 120, transient: 60}
sets:
  - name: steady
    wind_speed: [7.5, 15]
    shear: uniform
    turbulence: none

  - name: R                    # the reference case
    wind_speed: 7.5
    seeds: &seeds 100
    shear: uniform
    grid: &grid {points: 33, width: 134.4, time_step: 0.1}    # 4.2 m apart, cut from a box of 128 × 128
    turbulence:
      model: von-karman
      intensity: 0.14
      length_scale: 33.6
      box_points: 128
      cutoff: &cutoffs [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 5]   # 1/m; 5 keeps every eddy that the box holds

  - name: U                    # twice the speed
    wind_speed: 15
    seeds: *seeds
    shear: uniform
    grid: *grid
    turbulence: {model: von-karman, intensity: 0.14, length_scale: 33.6, box_points: 128, cutoff: *cutoffs}

  - name: TI                   # twice the intensity
    wind_speed: 7.5
    seeds: *seeds
    shear: uniform
    grid: *grid
    turbulence: {model: von-karman, intensity: 0.28, length_scale: 33.6, box_points: 128, cutoff: *cutoffs}

  - name: L                    # twice the length scale
    wind_speed: 7.5
    seeds: *seeds
    shear: uniform
    grid: *grid
    turbulence: {model: von-karman, intensity: 0.14, length_scale: 67.2, box_points: 128, cutoff: *cutoffs}
