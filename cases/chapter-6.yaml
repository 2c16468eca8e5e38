# yaml-language-server: $schema=loadsim.schema.json
#
# Holtslag (2016), chapter 6: power and flap moment in steady sheared wind, in the boundary layer and in low-level jets.
# docs/studies.md sets the results beside the published ones.
version: 1
turbine: nrel-5mw
simulation: {duration: 300, transient: 120}
climate:
  latitude: 52.85
  surface: sea
sets:
  - name: uniform              # fine steps, to look up the power at any rotor-equivalent speed
    wind_speed: {from: 3.5, to: 25, step: 0.25}
    shear: uniform
    turbulence: none

  - name: surface-layer
    wind_speed: &speeds {from: 4, to: 25, step: 0.5}
    zeta: &stabilities [-2, -1, -0.5, 0, 0.1, 0.2, 0.4]
    shear: {model: diabatic, unstable: free-convection, stable: businger-dyer}
    turbulence: none

  - name: boundary-layer       # in light wind the rotor reaches above the layer: those cases are flagged, and the thesis leaves them out
    wind_speed: *speeds
    zeta: *stabilities
    shear: boundary-layer
    turbulence: none

  - name: jet-height
    wind_speed: *speeds
    shear: {model: jet, height: [45, 90, 135, 180, 225], p1: 0.86, p2: 2}
    turbulence: none

  - name: jet-shape
    wind_speed: *speeds
    shear: {model: jet, height: 90, p1: [0.8, 0.9], p2: [1, 3]}
    turbulence: none
