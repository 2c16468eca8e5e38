# yaml-language-server: $schema=loadsim.schema.json
#
# The least that gives lifetime loads and annual energy: IEC normal turbulence over a class I wind distribution.
version: 1
turbine: nrel-5mw              # or iea-15mw, a turbine file, or an OpenFAST .fst deck
climate:
  wind: {class: I}             # or {weibull: {scale: 10.5, shape: 2.2}}
sets:
  - name: production
    wind_speed: {from: 3, to: 25, step: 2}
    seeds: 6
    shear: power-law
    turbulence: {model: iec, category: B}
