# yaml-language-server: $schema=loadsim.schema.json
#
# LoadSim's own regression gate: a few short cases through each main path of the engine.
#   loadsim check cases/regression.yaml --baseline cases/regression.baseline.yaml
# When a change is meant to move the numbers, add --update and commit the new baseline with it.
version: 1
turbine: nrel-5mw
simulation: {duration: 120, transient: 30}
climate:
  latitude: 52.85
  wind: {weibull: {scale: 10.52, shape: 2.18}}
  stability:
    height: 85
    gaussian:
      - {wind_speed: 8, mean: -0.68, std: 1.49}
      - {wind_speed: 20, mean: -0.08, std: 0.5}
sets:
  - name: iec
    wind_speed: [8, 12, 20]
    seeds: 2

  - name: stability
    wind_speed: [8, 12, 20]
    zeta: [-1, 0.5]
    seeds: 1
    shear: diabatic
    turbulence: {model: stability, equivalent: true}

  - name: jet
    wind_speed: [8, 12, 20]
    shear: {model: jet, height: 120}
    yaw_error: 10
    turbulence: none

  - name: grid-loss
    wind_speed: 12
    turbulence: none
    event: {model: grid-loss, start: 40}
