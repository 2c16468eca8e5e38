# A worked example on a SYNTHETIC record: twelve days, one in each month, made from Monin-Obukhov profiles
# with a known Obukhov length and a little sensor noise. It describes no real place.
#
#   loadsim site cases/site/site.yaml --out results/site
#   loadsim run cases/site/loads.yaml --out results/site-loads
#   loadsim site cases/site/site.yaml --out results/site --run results/site-loads
version: 1
latitude: 52
surface: {roughness: 0.03}     # or sea
hub_height: 90

data:
  files: [synthetic-mast.csv]  # patterns such as mast/*.csv join many files
  utc_offset: 1
  columns:
    - {name: time, quantity: time}
    - {name: speed_10m, quantity: speed, height: 10}
    - {name: speed_40m, quantity: speed, height: 40}
    - {name: speed_80m, quantity: speed, height: 80}
    - {name: speed_120m, quantity: speed, height: 120}
    - {name: speed_160m, quantity: speed, height: 160}
    - {name: speed_200m, quantity: speed, height: 200}
    - {name: sigma_80m, quantity: speed-std, height: 80}
    - {name: direction_80m, quantity: direction, height: 80}
    - {name: temp_10m, quantity: temperature, height: 10, unit: degC}
    - {name: temp_40m, quantity: temperature, height: 40, unit: degC}
    - {name: temp_80m, quantity: temperature, height: 80, unit: degC}
    - {name: ground, quantity: surface-temperature, unit: degC}
    - {name: L, quantity: obukhov-length, height: 10}

filters: {stationarity: true}  # or none

methods:                       # the first one makes the climate
  - {name: surface, model: profile-surface, height: 10}
  - {name: two-level, model: profile-two-level, heights: [10, 40]}
  - {name: gradient, model: gradient-richardson, heights: [10, 40]}
  - {name: bulk, model: bulk-richardson, height: 10}
  - {name: shear, model: shear-turbulence, heights: [10, 40], height: 80}
  - {name: known, model: given}                         # the L that the record was made from
