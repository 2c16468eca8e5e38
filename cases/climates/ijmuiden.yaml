# The IJmuiden mast in the North Sea. The Weibull figures are from Holtslag (2016), section 5.3.4.
# The stability is a reconstruction, since the thesis only plots it: 85/L is normal, with the mean -0.41 (10/U)^2.3 and the
# deviation 1.14 (10/U)^1.2. These were fitted to the class counts and friction velocities of its table 2.2, and to no load.
version: 1
latitude: 52.85
surface: sea
wind: {weibull: {scale: 10.52, shape: 2.18}}
stability:
  height: 85
  gaussian:
    - {wind_speed: 4, mean: -3.373, std: 3.423}
    - {wind_speed: 5, mean: -2.019, std: 2.619}
    - {wind_speed: 6, mean: -1.328, std: 2.104}
    - {wind_speed: 7, mean: -0.9312, std: 1.749}
    - {wind_speed: 8, mean: -0.685, std: 1.49}
    - {wind_speed: 9, mean: -0.5224, std: 1.294}
    - {wind_speed: 10, mean: -0.41, std: 1.14}
    - {wind_speed: 11, mean: -0.3293, std: 1.017}
    - {wind_speed: 12, mean: -0.2696, std: 0.916}
    - {wind_speed: 13, mean: -0.2242, std: 0.8321}
    - {wind_speed: 14, mean: -0.1891, std: 0.7613}
    - {wind_speed: 15, mean: -0.1614, std: 0.7008}
    - {wind_speed: 16, mean: -0.1391, std: 0.6486}
    - {wind_speed: 17, mean: -0.121, std: 0.6031}
    - {wind_speed: 18, mean: -0.1061, std: 0.5631}
    - {wind_speed: 19, mean: -0.09368, std: 0.5277}
    - {wind_speed: 20, mean: -0.08326, std: 0.4962}
    - {wind_speed: 21, mean: -0.07442, std: 0.468}
    - {wind_speed: 22, mean: -0.06687, std: 0.4426}
    - {wind_speed: 23, mean: -0.06037, std: 0.4196}
    - {wind_speed: 24, mean: -0.05474, std: 0.3987}
    - {wind_speed: 25, mean: -0.04983, std: 0.3796}
