# The NREL 5 MW reference turbine, on land. The figures are those of J. Jonkman, S. Butterfield, W. Musial and G. Scott,
# "Definition of a 5-MW Reference Wind Turbine for Offshore System Development", NREL/TP-500-38060, 2009, as NREL's OpenFAST
# model of it states them. Figures marked "ours" are LoadSim's own choices. The blade's mode shapes are computed from its beam.
version: 1
name: nrel-5mw
source: NREL/TP-500-38060 (Jonkman, Butterfield, Musial and Scott, 2009)

ratings:
  power: 5000                           # kW, electrical
  rotor_speed: 12.1                     # rpm
  min_rotor_speed: 6.9                  # rpm
  min_pitch: 0                          # deg
  max_pitch_rate: 8                     # deg/s

envelope:
  cut_in: 3                             # m/s
  rated: 11.4
  cut_out: 25
  class: I                              # ours
  category: B                           # ours

rotor:
  hub_radius: 1.5                       # m
  cone: 2.5                             # deg, tips upwind
  tilt: 5                               # deg, upwind end raised
  overhang: 5.0191                      # m, upwind
  hub_mass: 56780                       # kg
  hub_inertia: 115926                   # kg m²

drivetrain:
  gear_ratio: 97
  generator_inertia: 534.116            # kg m², high-speed shaft
  stiffness: 8.67637e8                  # N m/rad
  damping: 6.215e6                      # N m s/rad
  generator_efficiency: 0.944

nacelle:
  mass: 240000                          # kg
  centre_of_mass: [1.9, 0, 1.75]        # m from the tower top: downwind, left, up
  yaw_inertia: 2.60789e6                # kg m²
  shaft_height: 1.96256                 # m above the tower top
  yaw_stiffness: 9.02832e9              # N m/rad
  yaw_damping: 1.916e7                  # N m s/rad

baseline_law:                           # speeds and torques are the generator's
  filter_corner: 0.25                   # Hz
  cut_in_speed: 670                     # rpm
  optimal_from_speed: 871               # rpm
  optimal_gain: 2.332287                # N m s²/rad²
  slip: 0.1
  full_power_speed: 1161.963            # rpm
  mechanical_power: 5296.61             # kW
  full_power_pitch: 1                   # deg
  max_torque: 47402.91                  # N m
  max_torque_rate: 15000                # N m/s
  rated_speed: 1173.7                   # rpm
  proportional_gain: 0.01882681         # s
  integral_gain: 0.008068634
  gain_halving_pitch: 6.302336          # deg
  min_pitch: 0                          # deg
  max_pitch: 90                         # deg
  max_pitch_rate: 8                     # deg/s

manoeuvres:
  feather_pitch: 90                     # deg
  start_pitch_rate: 2                   # deg/s; ours
  stop_pitch_rate: 2                    # deg/s; ours
  emergency_pitch_rate: 8               # deg/s, the top rate
  runaway_pitch_rate: 8                 # deg/s; ours
  fault_detection_time: 0.2             # s; ours
  brake_torque: 28116.2                 # N m, high-speed shaft
  brake_time: 0.6                       # s
  trip_speed: 16.9                      # rpm of the rotor, 140 % of rated; ours
  actuator: none

tower:
  # The published model's own shapes. They make the tower 6 % stiffer fore-aft than its beam is; `shape: computed` gives the beam's.
  fore_aft1: {damping: 0.01, shape: [0.7004, 2.1963, -5.6202, 6.2275, -2.504]}
  fore_aft2: {damping: 0.01, shape: [-70.5319, -63.7623, 289.737, -176.513, 22.0706]}
  side_side1: {damping: 0.01, shape: [1.385, -1.7684, 3.0871, -2.2395, 0.5357]}
  side_side2: {damping: 0.01, shape: [-121.21, 184.415, -224.904, 298.536, -135.838]}
  structure:
    columns: [height, mass, fore_aft_stiffness, side_side_stiffness]    # m, kg/m, N m², N m²
    rows:
      - [    0, 5590.87, 6.14343e11, 6.14343e11]
      - [ 8.76, 5232.43, 5.34821e11, 5.34821e11]
      - [17.52, 4885.76, 4.63267e11, 4.63267e11]
      - [26.28, 4550.87, 3.99131e11, 3.99131e11]
      - [35.04, 4227.75, 3.41883e11, 3.41883e11]
      - [ 43.8, 3916.41, 2.91011e11, 2.91011e11]
      - [52.56, 3616.83, 2.46027e11, 2.46027e11]
      - [61.32, 3329.03, 2.06457e11, 2.06457e11]
      - [70.08, 3053.01, 1.71851e11, 1.71851e11]
      - [78.84, 2788.75, 1.41776e11, 1.41776e11]
      - [ 87.6, 2536.27,  1.1582e11,  1.1582e11]
  outline:
    columns: [height, diameter, drag]    # m, m, coefficient
    rows:
      - [     0,     6, 1]
      - [8.5261, 5.787, 1]
      - [17.053, 5.574, 1]
      - [25.579, 5.361, 1]
      - [34.105, 5.148, 1]
      - [42.633, 4.935, 1]
      - [51.158, 4.722, 1]
      - [59.685, 4.509, 1]
      - [68.211, 4.296, 1]
      - [76.738, 4.083, 1]
      - [85.268,  3.87, 1]
      - [  87.6,  3.87, 1]

blade:
  length: 61.5                          # m
  flap1: {damping: 0.00477465}
  flap2: {damping: 0.00477465}
  edge: {damping: 0.00477465}
  aerodynamics:
    columns: [span, chord, twist, prebend, sweep, curve, airfoil]    # m, m, deg, m, m, deg
    rows:
      - [      0, 3.542, 13.308,        0,        0, 0,  Cylinder1]
      - [ 1.3667, 3.542, 13.308, -0.00082, -0.00345, 0,  Cylinder1]
      - [    4.1, 3.854, 13.308, -0.02484, -0.10501, 0,  Cylinder1]
      - [ 6.8333, 4.167, 13.308, -0.05947, -0.25142, 0,  Cylinder2]
      - [  10.25, 4.557, 13.308, -0.10909,  -0.4612, 0,   DU40_A17]
      - [  14.35, 4.652,  11.48, -0.11573, -0.56987, 0,   DU35_A17]
      - [  18.45, 4.458, 10.162, -0.09832, -0.54851, 0,   DU35_A17]
      - [  22.55, 4.249,  9.011, -0.08319, -0.52457, 0,   DU30_A17]
      - [  26.65, 4.007,  7.795, -0.06793, -0.49625, 0,   DU25_A17]
      - [  30.75, 3.748,  6.544, -0.05339, -0.46545, 0,   DU25_A17]
      - [  34.85, 3.502,  5.361,  -0.0409, -0.43584, 0,   DU21_A17]
      - [  38.95, 3.256,  4.188, -0.02972, -0.40591, 0,   DU21_A17]
      - [  43.05,  3.01,  3.125, -0.02051, -0.37569, 0, NACA64_A17]
      - [  47.15, 2.764,  2.319, -0.01398, -0.34522, 0, NACA64_A17]
      - [  51.25, 2.518,  1.526, -0.00838, -0.31464, 0, NACA64_A17]
      - [54.6667, 2.313,  0.863, -0.00435, -0.28909, 0, NACA64_A17]
      - [   57.4, 2.086,   0.37, -0.00168, -0.26074, 0, NACA64_A17]
      - [60.1333, 1.419,  0.106, -0.00033, -0.17737, 0, NACA64_A17]
      - [   61.5, 1.419,  0.106, -0.00033, -0.17737, 0, NACA64_A17]
  # The masses include the factor of 1.04536 that NREL's model applies to them.
  structure:
    columns: [span, mass, flap_stiffness, edge_stiffness, twist]    # m, kg/m, N m², N m², deg
    rows:
      - [       0, 709.731,   1.811e10, 1.81136e10, 13.308]
      - [0.199875, 709.731,   1.811e10, 1.81136e10, 13.308]
      - [ 1.19986, 808.443, 1.94249e10, 1.95586e10, 13.308]
      - [ 2.19986, 774.141, 1.74559e10, 1.94978e10, 13.308]
      - [ 3.19984,  773.61, 1.52874e10, 1.97888e10, 13.308]
      - [ 4.19984, 619.372, 1.07824e10, 1.48585e10, 13.308]
      - [ 5.19982, 470.699,  7.22972e9, 1.02206e10, 13.308]
      - [ 6.19982, 443.289,  6.30954e9,   9.1447e9, 13.308]
      - [  7.1998, 418.811,  5.52836e9,  8.06316e9, 13.308]
      - [ 8.20102, 399.392,  4.98006e9,  6.88444e9, 13.308]
      - [ 9.19979, 417.783,  4.93684e9,  7.00918e9, 13.308]
      - [ 10.1998, 445.659,  4.69166e9,  7.16768e9, 13.308]
      - [ 11.1998, 435.727,  3.94946e9,  7.27166e9, 13.181]
      - [ 12.1998, 424.611,  3.38652e9,   7.0817e9, 12.848]
      - [  13.201, 398.721,  2.93374e9,  6.24453e9, 12.192]
      - [ 14.1997, 368.826,  2.56896e9,  5.04896e9, 11.561]
      - [ 15.1997, 365.329,  2.38865e9,  4.94849e9, 11.072]
      - [ 16.1997, 362.257,  2.27199e9,  4.80802e9, 10.792]
      - [ 18.2009, 354.725,  2.05005e9,   4.5014e9, 10.232]
      - [ 20.2003, 344.973,  1.82825e9,  4.24407e9,  9.672]
      - [ 22.2003, 336.595,  1.58871e9,  3.99528e9,   9.11]
      - [ 24.2003, 328.055,  1.36193e9,  3.75076e9,  8.534]
      - [ 26.2002, 308.103,  1.10238e9,  3.44714e9,  7.932]
      - [ 28.2008, 300.144,    8.758e8,  3.13907e9,  7.321]
      - [ 30.2002, 275.288,    6.813e8,  2.73424e9,  6.711]
      - [ 32.2002, 264.692,   5.3472e8,  2.55487e9,  6.122]
      - [ 34.2002, 252.628,    4.089e8,  2.33403e9,  5.546]
      - [ 36.2001, 230.646,   3.1454e8,  1.82873e9,  4.971]
      - [ 38.2007, 209.378,   2.3863e8,   1.5841e9,  4.401]
      - [ 40.2001, 187.542,   1.7588e8,  1.32336e9,  3.834]
      - [ 42.2001, 172.583,   1.2601e8,  1.18368e9,  3.332]
      - [    44.2, 161.415,   1.0726e8,  1.02016e9,   2.89]
      - [    46.2, 145.237,    9.088e7,   7.9781e8,  2.503]
      - [ 48.2012, 135.432,    7.631e7,   7.0961e8,  2.116]
      - [    50.2, 112.129,    6.105e7,   5.1819e8,   1.73]
      - [    52.2, 103.256,    4.948e7,   4.5487e8,  1.342]
      - [    54.2, 94.3416,    3.936e7,   3.9512e8,  0.954]
      - [ 55.1999, 86.7659,    3.467e7,   3.5372e8,   0.76]
      - [ 56.1999,  76.213,    3.041e7,   3.0473e8,  0.574]
      - [ 57.1999, 71.8915,    2.652e7,   2.8142e8,  0.404]
      - [ 57.6999, 69.2697,    2.384e7,   2.6171e8,  0.319]
      - [ 58.2011, 62.0317,    1.963e7,   1.5881e8,  0.253]
      - [ 58.6999, 58.4503,      1.6e7,   1.3788e8,  0.216]
      - [ 59.1999, 54.8647,    1.283e7,   1.1879e8,  0.178]
      - [ 59.6999, 51.3418,    1.008e7,   1.0163e8,   0.14]
      - [ 60.1999, 47.8963,     7.55e6,    8.507e7,  0.101]
      - [ 60.6999, 43.5591,      4.6e6,    6.426e7,  0.062]
      - [ 61.1999, 11.9725,      2.5e5,     6.61e6,  0.023]
      - [    61.5, 10.7871,      1.7e5,     5.01e6,      0]

airfoils: airfoils.yaml
