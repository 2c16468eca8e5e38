# A baseline of 'loadsim check'. Edit the tolerances by hand: --update keeps them, and rewrites the rest.
version: 1
tolerance: 0.5%
channel_tolerances:
  TwrBsMxt: 2%
lifetime:  # energy in MWh a year; lifetime equivalent ranges
  iec: {energy: 20657.5, RootMyb1: 6745.46, TwrBsMxt: 8854.64}
extremes:  # magnitudes of the design values
  "grid loss": {RootMres: 10263.7, RootMyb1: 9290.6, RootMxb1: 4501.38, RotThrust: 722.241, RotTorq: 4206.38, LSSTipMya: 3831.36, YawBrMyp: 6221.73, YawBrMzp: 2535.51, TwrBsMres: 110433, TwrBsMyt: 110320, TwrBsMxt: 11633.4, TipClrnc: 6.57499}
cases:  # mean power in kW; 1 Hz equivalent ranges
  iec:
    u8_s1: {power: 1705.64, RootMyb1: 1466.85, TwrBsMxt: 2051.82}
    u8_s2: {power: 1718.98, RootMyb1: 1379.45, TwrBsMxt: 1411.5}
    u16_s1: {power: 5001.07, RootMyb1: 4994.95, TwrBsMxt: 3636.87}
    u16_s2: {power: 5009.72, RootMyb1: 5499.22, TwrBsMxt: 4677.23}
  "grid loss":
    u12: {power: 1259.44, RootMyb1: 13395.1, TwrBsMxt: 9226.14}
