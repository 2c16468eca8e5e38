# yaml-language-server: $schema=loadsim.schema.json
#
# The design load cases of IEC 61400-1 for the NREL 5 MW turbine, on land. `loadsim run --dry-run` lists what each
# expands to, and a key typed in a set replaces that default. The rules were not checked against the standard's text,
# and the results certify nothing.
version: 1
turbine: nrel-5mw
iec: {class: I, category: B}

climate:
  surface: {roughness: 0.03}   # on land the normal wind profile has the exponent 0.2; at sea, 0.14
  wind: {class: I}             # keep this the same as the class above

output:
  blade_stations: [0.25, 0.5, 0.75]
  tower_stations: [0.33, 0.67]

# The fatigue cases (1.2, 2.4, 3.1, 4.1 and 6.4) also add up to one lifetime figure, named design-life.
sets:
  - {name: dlc-1.2, dlc: "1.2"}     # production
  - {name: dlc-1.1, dlc: "1.1"}     # production, extrapolated to 50 years
  - {name: dlc-1.3, dlc: "1.3"}     # extreme turbulence
  - {name: dlc-1.4, dlc: "1.4"}     # coherent gust with direction change
  - {name: dlc-1.5, dlc: "1.5"}     # extreme wind shear
  - {name: dlc-2.1, dlc: "2.1"}     # grid loss
  - {name: dlc-2.2, dlc: "2.2"}     # stuck blade, pitch runaway, abnormal yaw error
  - {name: dlc-2.3, dlc: "2.3"}     # grid loss during a gust
  - {name: dlc-2.4, dlc: "2.4"}     # production with a large yaw error
  - {name: dlc-3.1, dlc: "3.1"}     # start-up
  - {name: dlc-3.2, dlc: "3.2"}     # start-up in a gust
  - {name: dlc-3.3, dlc: "3.3"}     # start-up in a direction change
  - {name: dlc-4.1, dlc: "4.1"}     # normal stop
  - {name: dlc-4.2, dlc: "4.2"}     # normal stop in a gust
  - {name: dlc-5.1, dlc: "5.1"}     # emergency stop
  - {name: dlc-6.1, dlc: "6.1"}     # idling in the 50-year storm
  - {name: dlc-6.2, dlc: "6.2"}     # the same without grid, at any yaw error
  - {name: dlc-6.3, dlc: "6.3"}     # idling in the 1-year storm at a large yaw error
  - {name: dlc-6.4, dlc: "6.4"}     # idling
