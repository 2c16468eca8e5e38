# yaml-language-server: $schema=loadsim.schema.json
#
# Lifetime loads of the NREL 5 MW turbine at a North Sea site, worked out twice:
# in the neutral air of IEC 61400-3, and over the site's range of atmospheric stability.
version: 1
turbine: nrel-5mw              # or iea-15mw, a turbine file, or an OpenFAST .fst deck

simulation:
  duration: 600                # seconds analysed
  transient: 60                # seconds run first and discarded

climate:                       # or the path of a climate file from `loadsim site`
  latitude: 52.85
  surface: sea                 # or {roughness: 0.03}
  wind: {weibull: {scale: 10.52, shape: 2.18}}     # or {class: I}
  stability:                   # a reconstruction of the IJmuiden mast's, from Holtslag (2016)
    height: 85
    gaussian:                  # of zeta = height / Obukhov length
      - {wind_speed: 4, mean: -3.37, std: 3.42}
      - {wind_speed: 7, mean: -0.93, std: 1.75}
      - {wind_speed: 10, mean: -0.41, std: 1.14}
      - {wind_speed: 16, mean: -0.14, std: 0.65}
      - {wind_speed: 25, mean: -0.05, std: 0.38}

fatigue:
  lifetime_years: 20
  equivalent_cycles: 1e7
  channels:                    # channel: Wöhler exponent
    RootMyb1: 12               # blade root, flapwise
    RootMxb1: 12               # blade root, edgewise
    LSSTipMya: 8               # hub bending
    RotTorq: 8                 # shaft torque
    TwrBsMyt: 4                # tower base, fore-aft
    TwrBsMxt: 4                # tower base, side-side

output:
  time_series: false           # true keeps every case's series

# A set is every combination of its lists and ranges. These are coarse, to run in seconds:
# for figures to rely on, step the speed by 1, take 6 seeds or more, and add values of zeta.
sets:
  - name: iec
    wind_speed: {from: 4, to: 25, step: 3}
    seeds: 4
    shear: {model: power-law, exponent: 0.14}
    turbulence: {model: iec-offshore, i15: 0.0566}      # or {model: iec, category: B}

  - name: stability
    wind_speed: {from: 4, to: 25, step: 3}
    zeta: [-2, -0.5, 0, 0.4, 1.5]                       # unstable to stable; or classes: seven
    seeds: 4
    shear: diabatic
    turbulence: {model: stability, equivalent: true}    # one run for each Wöhler exponent
