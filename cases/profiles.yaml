# yaml-language-server: $schema=loadsim.schema.json
#
# What the shape of the mean wind does to power and blade loads, without turbulence.
version: 1
turbine: nrel-5mw
simulation: {duration: 60, transient: 30}     # steady wind needs only a few turns of the rotor
climate:
  latitude: 52.85              # sets the depth of the boundary layer
  surface: sea
sets:
  - name: uniform
    wind_speed: &speeds {from: 6, to: 16, step: 2}
    shear: uniform
    turbulence: none

  - name: boundary-layer
    wind_speed: *speeds
    zeta: [-1, 0, 0.2]
    shear: boundary-layer
    turbulence: none

  - name: veer
    wind_speed: *speeds
    shear: {model: power-law, exponent: 0.2}
    veer: [0, 0.1, 0.2]        # degrees per metre, clockwise with height
    turbulence: none

  - name: jets
    wind_speed: *speeds
    shear: {model: jet, height: [45, 90, 135]}
    turbulence: none
