# Written by 'loadsim turbine import' (checksum 17677b3c).
# Note: sd.dat:15: DLL_FileName: the controller library control.so was not found. 'controller: auto' is used: the baseline law, tuned to 5000 kW at 12.1 rpm
# Note: main.fst: design load cases assume cut-in at 3 m/s, cut-out at 25 m/s, class I, category B. A turbine file sets them under 'envelope'
version: 1
name: main
source: "The OpenFAST deck main.fst"
air_density: 1.2                         # kg/m³
physics: {structure: flexible, wake: dynamic, airfoil: unsteady}
locked: []
controller: auto

ratings:
  power: 5000                            # kW, electrical
  rotor_speed: 12.1                      # rpm
  min_rotor_speed: 6.90721649485         # rpm
  min_pitch: 0                           # deg
  max_pitch_rate: 8                      # deg/s

rotor:
  hub_radius: 1.5                        # m
  cone: 2.5                              # deg, tips upwind
  tilt: 5                                # deg, upwind end raised
  overhang: 5                            # m, upwind
  hub_mass: 57000                        # kg
  hub_inertia: 116000                    # kg m²
  hub_mass_offset: 0.1                   # m, downwind

drivetrain:
  gear_ratio: 97
  generator_inertia: 530                 # kg m², high-speed shaft
  stiffness: 8.7e8                       # N m/rad
  damping: 6200000                       # N m s/rad
  gearbox_efficiency: 0.98
  generator_efficiency: 0.944

nacelle:
  mass: 240000                           # kg
  centre_of_mass: [1.9, 0, 1.75]         # m from the tower top: downwind, left, up
  yaw_inertia: 2600000                   # kg m²
  shaft_height: 2                        # m above the tower top
  yaw_stiffness: 9e9                     # N m/rad
  yaw_damping: 20000000                  # N m s/rad

aerodynamics:
  tip_loss: true
  hub_loss: true
  tangential_induction: true
  drag_in_axial_induction: false
  drag_in_tangential_induction: false
  pitching_moment: true
  tower_blockage: true
  tower_shadow: false
  tower_drag: true
  unsteady_span: [0.15, 1]               # shares of the tip radius

bladed_records:
  columns: [record, value]               # SI
  rows:
    - [ 9, 0.13962634016]
    - [13,       5000000]
    - [17, 70.1622359302]
    - [19, 122.909576584]

manoeuvres:
  brake_torque: 28000                    # N m, high-speed shaft
  brake_time: 0.6                        # s

tower:
  fore_aft1: {damping: 0.01, shape: [1.1, 0, -0.1, 0, 0]}
  fore_aft2: {damping: 0.02, shape: [-60, 61, 0, 0, 0]}
  side_side1: {damping: 0.03, shape: [1.1, 0, -0.1, 0, 0]}
  side_side2: {damping: 0.04, shape: [-60, 61, 0, 0, 0]}
  structure:
    columns: [height, mass, fore_aft_stiffness, side_side_stiffness] # m, kg/m, N m², N m²
    rows:
      - [10, 5600,   6e11, 5e11]
      - [88, 2500, 1.2e11, 1e11]
  outline:
    columns: [height, diameter, drag]    # m, m, coefficient
    rows:
      - [10, 6, 1]
      - [88, 4, 1]

blade:
  length: 61.5                           # m
  tip_mass: 5                            # kg
  flap1: {damping: 0.005, shape: [0, 1.5, -0.5, 0, 0]}
  flap2: {damping: 0.006, shape: [-4, 4, 1, 0, 0]}
  edge: {damping: 0.007, shape: [0.8, 0.5, -0.3, 0, 0]}
  aerodynamics:
    columns: [span, chord, twist, prebend, sweep, curve, airfoil] # m, m, deg, m, m, deg
    rows:
      - [      0, 3.542, 13.308,         0, 0.1, -0.5, round]
      - [ 1.3667, 3.542, 13.308, -0.013667, 0.1, -0.5, round]
      - [    4.1, 3.854, 13.308,    -0.041, 0.1, -0.5, round]
      - [ 6.8333, 4.167, 13.308, -0.068333, 0.1, -0.5, round]
      - [  10.25, 4.557, 13.308,   -0.1025, 0.1, -0.5,  wing]
      - [  14.35, 4.652,  11.48,   -0.1435, 0.1, -0.5,  wing]
      - [  18.45, 4.458, 10.162,   -0.1845, 0.1, -0.5,  wing]
      - [  22.55, 4.249,  9.011,   -0.2255, 0.1, -0.5,  wing]
      - [  26.65, 4.007,  7.795,   -0.2665, 0.1, -0.5,  wing]
      - [  30.75, 3.748,  6.544,   -0.3075, 0.1, -0.5,  wing]
      - [  34.85, 3.502,  5.361,   -0.3485, 0.1, -0.5,  wing]
      - [  38.95, 3.256,  4.188,   -0.3895, 0.1, -0.5,  wing]
      - [  43.05,  3.01,  3.125,   -0.4305, 0.1, -0.5,  wing]
      - [  47.15, 2.764,  2.319,   -0.4715, 0.1, -0.5,  wing]
      - [  51.25, 2.518,  1.526,   -0.5125, 0.1, -0.5,  wing]
      - [54.6667, 2.313,  0.863, -0.546667, 0.1, -0.5,  wing]
      - [   57.4, 2.086,   0.37,    -0.574, 0.1, -0.5,  wing]
      - [60.1333, 1.419,  0.106, -0.601333, 0.1, -0.5,  wing]
      - [   61.5, 1.419,  0.106,    -0.615, 0.1, -0.5,  wing]
  structure:
    columns: [span, mass, flap_stiffness, edge_stiffness, twist] # m, kg/m, N m², N m², deg
    rows:
      - [    0, 600,  1.2e10,   1.4e10, 13]
      - [30.75, 250,     7e8,    2.7e9,  6]
      - [ 61.5,  20, 1000000, 20000000,  0]

airfoils:
  round:
    polar:
      columns: [angle, lift, drag, moment] # deg, coefficients
      rows:
        - [-180, 0, 0.5, 0]
        - [ 180, 0, 0.5, 0]
  wing:
    unsteady:
      zero_lift_angle: -4                # deg
      pressure_lag: 2
    polar:
      columns: [angle, lift, drag, moment] # deg, coefficients
      rows:
        - [ -180,      0, 0.0198,       0]
        - [ -155,  0.736, 0.3919,   0.313]
        - [ -135,  0.771, 0.8537,  0.3935]
        - [ -115,  0.491,  1.207,  0.4025]
        - [  -95,  0.052, 1.3572,  0.3743]
        - [  -75, -0.409, 1.2765,  0.3248]
        - [  -55, -0.759, 0.9822,  0.2595]
        - [  -35,  -0.86, 0.5451,  0.1789]
        - [  -23,  -0.89, 0.2556,  0.0916]
        - [  -19, -0.982, 0.1534,  0.0364]
        - [  -17, -1.082, 0.1037,  0.0129]
        - [  -16, -1.113, 0.0786, -0.0028]
        - [  -15, -1.105, 0.0535, -0.0251]
        - [  -14, -1.078, 0.0283, -0.0419]
        - [-13.5, -1.053, 0.0158, -0.0521]
        - [  -13, -1.015, 0.0151,  -0.061]
        - [  -12, -0.904, 0.0134, -0.0707]
        - [  -11, -0.807, 0.0121, -0.0722]
        - [  -10, -0.711, 0.0111, -0.0734]
        - [   -9, -0.595, 0.0099, -0.0772]
        - [   -8, -0.478, 0.0091, -0.0807]
        - [   -7, -0.375, 0.0086, -0.0825]
        - [   -6, -0.264, 0.0082, -0.0832]
        - [   -5, -0.151, 0.0079, -0.0841]
        - [   -4, -0.017, 0.0072, -0.0869]
        - [   -3,  0.088, 0.0064, -0.0912]
        - [   -2,  0.213, 0.0054, -0.0946]
        - [   -1,  0.328, 0.0052, -0.0971]
        - [    0,  0.442, 0.0052, -0.1014]
        - [    1,  0.556, 0.0052, -0.1076]
        - [    2,   0.67, 0.0053, -0.1126]
        - [    3,  0.784, 0.0053, -0.1157]
        - [    4,  0.898, 0.0054, -0.1199]
        - [    5,  1.011, 0.0058,  -0.124]
        - [    6,  1.103, 0.0091, -0.1234]
        - [    7,  1.181, 0.0113, -0.1184]
        - [    8,  1.257, 0.0124, -0.1163]
        - [  8.5,  1.293,  0.013, -0.1163]
        - [    9,  1.326, 0.0136,  -0.116]
        - [  9.5,  1.356, 0.0143, -0.1154]
        - [   10,  1.382,  0.015, -0.1149]
        - [ 10.5,    1.4, 0.0267, -0.1145]
        - [   11,  1.415, 0.0383, -0.1143]
        - [ 11.5,  1.425, 0.0498, -0.1147]
        - [   12,  1.434, 0.0613, -0.1158]
        - [ 12.5,  1.443, 0.0727, -0.1165]
        - [   13,  1.451, 0.0841, -0.1153]
        - [ 13.5,  1.453, 0.0954, -0.1131]
        - [   14,  1.448, 0.1065, -0.1112]
        - [ 14.5,  1.444, 0.1176, -0.1101]
        - [   15,  1.445, 0.1287, -0.1103]
        - [ 15.5,  1.447, 0.1398, -0.1109]
        - [   16,  1.448, 0.1509, -0.1114]
        - [ 16.5,  1.444, 0.1619, -0.1111]
        - [   17,  1.438, 0.1728, -0.1097]
        - [   18,  1.448, 0.1947,  -0.108]
        - [   20,  1.428, 0.2379, -0.1099]
        - [   24,   1.22, 0.3204, -0.1393]
        - [   30,  0.926, 0.4294, -0.1668]
        - [   45,  0.793, 0.7573, -0.2344]
        - [   65,  0.582, 1.1606, -0.3117]
        - [   85,  0.176, 1.4304, -0.3731]
        - [  105, -0.321, 1.4004, -0.4162]
        - [  125, -0.723, 1.1196, -0.4304]
        - [  145, -0.872, 0.6627, -0.3903]
        - [  170, -0.749, 0.0971, -0.3771]
        - [  180,      0, 0.0198,       0]
