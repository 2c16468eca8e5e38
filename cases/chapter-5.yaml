# yaml-language-server: $schema=loadsim.schema.json
#
# Holtslag (2016), chapter 5: lifetime loads by the IEC standard, by seven stability classes, and over continuous stability.
# 16,368 runs. docs/studies.md sets the results beside the published ones.
version: 1
turbine: nrel-5mw
simulation: {duration: 600, transient: 30}
climate: climates/ijmuiden.yaml
sets:
  - name: continuous           # the thesis's case 3; it stands first because the others are compared with it
    wind_speed: &speeds {from: 4, to: 25, step: 1}
    zeta: [-10, -9, -8, -7, -6, -5, -4, -3, -2,
           -1, -0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1,
           2, 3, 4, 5]
    seeds: 6
    shear: diabatic
    turbulence: {model: stability, equivalent: true}

  - name: iec                  # case 1
    wind_speed: *speeds
    seeds: 6
    shear: {model: power-law, exponent: 0.14}
    turbulence: {model: iec-offshore, i15: 0.0566}

  - name: classes              # case 2
    wind_speed: *speeds
    classes: seven
    seeds: 6
    shear: diabatic
    turbulence: {model: stability, equivalent: true}
