# A baseline of 'loadsim check'. Edit the tolerances by hand: --update keeps them, and rewrites the rest.
version: 1
tolerance: 0.5%
lifetime:  # energy in MWh a year; lifetime equivalent ranges
  iec: {energy: 22634.8, RootMyb1: 8821.82, RootMxb1: 9289.46, LSSTipMya: 9099.92, RotTorq: 1253.27, TwrBsMyt: 37423, TwrBsMxt: 20618.3}
  stability: {energy: 22875.9, RootMyb1: 6441.92, RootMxb1: 8767.93, LSSTipMya: 6514.23, RotTorq: 738.897, TwrBsMyt: 18797.8, TwrBsMxt: 7290.67}
  jet: {energy: 21225.9, RootMyb1: 9039.21, RootMxb1: 8633.39, LSSTipMya: 11846.7, RotTorq: 178.294, TwrBsMyt: 10256.2, TwrBsMxt: 1874.51}
extremes:  # magnitudes of the design values
  grid-loss: {RootMres: 10228.1, RootMyb1: 9271.46, RootMxb1: 4497.75, RotThrust: 721.994, RotTorq: 4203.17, LSSTipMya: 3068.25, YawBrMyp: 6008.47, YawBrMzp: 2371.74, TwrBsMres: 110456, TwrBsMyt: 110350, TwrBsMxt: 11618.6, TipClrnc: 6.58319}
cases:  # mean power in kW; 1 Hz equivalent ranges
  iec:
    u8_s1: {power: 1698.55, RotTorq: 728.91, RootMxb1: 6379.6, RootMyb1: 3587.84, LSSTipMya: 2781.47, TwrBsMxt: 3022.01, TwrBsMyt: 9572.64}
    u8_s2: {power: 1729.97, RotTorq: 569.754, RootMxb1: 6323.78, RootMyb1: 3096.15, LSSTipMya: 2679.04, TwrBsMxt: 2886.12, TwrBsMyt: 8837.81}
    u12_s1: {power: 4908.57, RotTorq: 606.117, RootMxb1: 6764.68, RootMyb1: 5195.07, LSSTipMya: 4141.58, TwrBsMxt: 5991.12, TwrBsMyt: 15371.2}
    u12_s2: {power: 4933.91, RotTorq: 693.993, RootMxb1: 6762.21, RootMyb1: 6136.5, LSSTipMya: 4494.42, TwrBsMxt: 7243.65, TwrBsMyt: 15521}
    u20_s1: {power: 4999.78, RotTorq: 946.208, RootMxb1: 7092.45, RootMyb1: 7681.99, LSSTipMya: 7287.26, TwrBsMxt: 9141.06, TwrBsMyt: 19784.5}
    u20_s2: {power: 5001.91, RotTorq: 1010.76, RootMxb1: 7584.89, RootMyb1: 7514.46, LSSTipMya: 7459.12, TwrBsMxt: 14754.7, TwrBsMyt: 17707.4}
  stability:
    u8_z-1_s1_m4: {power: 1718.1, TwrBsMxt: 1227.76, TwrBsMyt: 3662.41}
    u8_z-1_s1_m8: {power: 1716.37, RotTorq: 289.406, LSSTipMya: 1251.5}
    u8_z-1_s1_m12: {power: 1714.71, RootMxb1: 6161.02, RootMyb1: 1613.7}
    u8_z0.5_s1_m4: {power: 1722.38, TwrBsMxt: 788.745, TwrBsMyt: 2242.62}
    u8_z0.5_s1_m8: {power: 1721.16, RotTorq: 168.859, LSSTipMya: 1350.25}
    u8_z0.5_s1_m12: {power: 1719.85, RootMxb1: 6186.77, RootMyb1: 1410.56}
    u12_z-1_s1_m4: {power: 5000.26, TwrBsMxt: 1806.71, TwrBsMyt: 8550.05}
    u12_z-1_s1_m8: {power: 4998.94, RotTorq: 279.024, LSSTipMya: 2054.9}
    u12_z-1_s1_m12: {power: 4996.67, RootMxb1: 6462.68, RootMyb1: 3500.89}
    u12_z0.5_s1_m4: {power: 5000.16, TwrBsMxt: 1135.72, TwrBsMyt: 5162.5}
    u12_z0.5_s1_m8: {power: 5000.17, RotTorq: 172.334, LSSTipMya: 2814.74}
    u12_z0.5_s1_m12: {power: 5000.19, RootMxb1: 6498.71, RootMyb1: 3115.42}
    u20_z-1_s1_m4: {power: 4999.92, TwrBsMxt: 5708.45, TwrBsMyt: 12080.5}
    u20_z-1_s1_m8: {power: 4999.9, RotTorq: 676.897, LSSTipMya: 4757.91}
    u20_z-1_s1_m12: {power: 4999.88, RootMxb1: 6650.54, RootMyb1: 5324.89}
    u20_z0.5_s1_m4: {power: 4999.94, TwrBsMxt: 3750.09, TwrBsMyt: 7760.82}
    u20_z0.5_s1_m8: {power: 4999.93, RotTorq: 428.872, LSSTipMya: 5517.15}
    u20_z0.5_s1_m12: {power: 4999.92, RootMxb1: 6403.34, RootMyb1: 5744.55}
  jet:
    u8: {power: 1447.03, RotTorq: 14.5305, RootMxb1: 6085.33, RootMyb1: 1451.48, LSSTipMya: 1753.38, TwrBsMxt: 390.269, TwrBsMyt: 2660.25}
    u12: {power: 4704.47, RotTorq: 56.547, RootMxb1: 6403.28, RootMyb1: 2892.92, LSSTipMya: 3902.34, TwrBsMxt: 295.628, TwrBsMyt: 3167.46}
    u20: {power: 4999.98, RotTorq: 145.552, RootMxb1: 6276.47, RootMyb1: 7896.97, LSSTipMya: 9670.3, TwrBsMxt: 1233.12, TwrBsMyt: 6292.24}
  grid-loss:
    u12: {power: 418.578, RotTorq: 3519.61, RootMxb1: 5109.91, RootMyb1: 11530.3, LSSTipMya: 2843.8, TwrBsMxt: 5840.76, TwrBsMyt: 72404.5}
