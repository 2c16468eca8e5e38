# A baseline of 'loadsim check'. Edit the tolerances by hand: --update keeps them, and rewrites the rest.
version: 1
tolerance: 0.5%
lifetime:  # energy in MWh a year; lifetime equivalent ranges
  iec: {energy: 22485.1, RootMyb1: 8542.8, RootMxb1: 9248.62, LSSTipMya: 8664.86, RotTorq: 1242, TwrBsMyt: 36591.2, TwrBsMxt: 20580.3}
  stability: {energy: 22840.6, RootMyb1: 6064.13, RootMxb1: 8758.43, LSSTipMya: 6155.44, RotTorq: 733.447, TwrBsMyt: 18926, TwrBsMxt: 7001.54}
  jet: {energy: 20983, RootMyb1: 8526.28, RootMxb1: 8610.52, LSSTipMya: 11154.6, RotTorq: 158.678, TwrBsMyt: 9094.73, TwrBsMxt: 1880.49}
extremes:  # magnitudes of the design values
  grid-loss: {RootMres: 10286.9, RootMyb1: 9348.69, RootMxb1: 4525.87, RotThrust: 722.351, RotTorq: 4202.78, LSSTipMya: 2897.96, YawBrMyp: 5446.31, YawBrMzp: 2298.09, TwrBsMres: 103603, TwrBsMyt: 103453, TwrBsMxt: 11910.6, TipClrnc: 6.47983}
cases:  # mean power in kW; 1 Hz equivalent ranges
  iec:
    u8_s1: {power: 1686.26, RotTorq: 707.957, RootMxb1: 6391.81, RootMyb1: 3519.29, LSSTipMya: 2817.15, TwrBsMxt: 2529.65, TwrBsMyt: 9694.61}
    u8_s2: {power: 1716.13, RotTorq: 561.416, RootMxb1: 6317.66, RootMyb1: 3036.88, LSSTipMya: 2712.26, TwrBsMxt: 2628.4, TwrBsMyt: 9664.77}
    u12_s1: {power: 4863.21, RotTorq: 652.29, RootMxb1: 6721.95, RootMyb1: 5116.81, LSSTipMya: 4104.88, TwrBsMxt: 5483.76, TwrBsMyt: 13585.2}
    u12_s2: {power: 4901.47, RotTorq: 710.007, RootMxb1: 6777.99, RootMyb1: 6278.64, LSSTipMya: 4469.54, TwrBsMxt: 7034.57, TwrBsMyt: 15821.4}
    u20_s1: {power: 4999.85, RotTorq: 923.636, RootMxb1: 7119.55, RootMyb1: 7297.71, LSSTipMya: 6955.43, TwrBsMxt: 7965.83, TwrBsMyt: 19182.1}
    u20_s2: {power: 5001.93, RotTorq: 1000.79, RootMxb1: 7434.79, RootMyb1: 7227.78, LSSTipMya: 7046.87, TwrBsMxt: 15165.2, TwrBsMyt: 18056.1}
  stability:
    u8_z-1_s1_m4: {power: 1706.92, TwrBsMxt: 1218.26, TwrBsMyt: 3803.34}
    u8_z-1_s1_m8: {power: 1705.16, RotTorq: 294.877, LSSTipMya: 1246.68}
    u8_z-1_s1_m12: {power: 1703.43, RootMxb1: 6156.98, RootMyb1: 1595.47}
    u8_z0.5_s1_m4: {power: 1710.68, TwrBsMxt: 782.605, TwrBsMyt: 2236}
    u8_z0.5_s1_m8: {power: 1709.49, RotTorq: 162.433, LSSTipMya: 1328.38}
    u8_z0.5_s1_m12: {power: 1708.24, RootMxb1: 6182.44, RootMyb1: 1398.37}
    u12_z-1_s1_m4: {power: 4999.2, TwrBsMxt: 1548.99, TwrBsMyt: 8803.18}
    u12_z-1_s1_m8: {power: 4997.45, RotTorq: 260.707, LSSTipMya: 1996.13}
    u12_z-1_s1_m12: {power: 4995.52, RootMxb1: 6465.75, RootMyb1: 3584.19}
    u12_z0.5_s1_m4: {power: 5000.16, TwrBsMxt: 987.261, TwrBsMyt: 5199.17}
    u12_z0.5_s1_m8: {power: 5000.17, RotTorq: 171.263, LSSTipMya: 2764.3}
    u12_z0.5_s1_m12: {power: 5000.19, RootMxb1: 6496.38, RootMyb1: 3127.61}
    u20_z-1_s1_m4: {power: 4999.94, TwrBsMxt: 5417.65, TwrBsMyt: 11821}
    u20_z-1_s1_m8: {power: 4999.94, RotTorq: 672.612, LSSTipMya: 4594.42}
    u20_z-1_s1_m12: {power: 4999.92, RootMxb1: 6614.77, RootMyb1: 5055.87}
    u20_z0.5_s1_m4: {power: 4999.96, TwrBsMxt: 3789.04, TwrBsMyt: 7459.85}
    u20_z0.5_s1_m8: {power: 4999.96, RotTorq: 414.524, LSSTipMya: 5186.72}
    u20_z0.5_s1_m12: {power: 4999.95, RootMxb1: 6350.97, RootMyb1: 5386.51}
  jet:
    u8: {power: 1440.55, RotTorq: 12.0527, RootMxb1: 6082.47, RootMyb1: 1459.7, LSSTipMya: 1764.37, TwrBsMxt: 392.921, TwrBsMyt: 2559.74}
    u12: {power: 4626.17, RotTorq: 45.5623, RootMxb1: 6394.55, RootMyb1: 2911.8, LSSTipMya: 3929.86, TwrBsMxt: 323.385, TwrBsMyt: 2997.25}
    u20: {power: 4999.98, RotTorq: 129.557, RootMxb1: 6171.05, RootMyb1: 7448.84, LSSTipMya: 9102.99, TwrBsMxt: 1235.15, TwrBsMyt: 5389.78}
  grid-loss:
    u12: {power: 418.578, RotTorq: 3552.18, RootMxb1: 5102.36, RootMyb1: 11683.3, LSSTipMya: 2726.09, TwrBsMxt: 6156.32, TwrBsMyt: 65825.4}
