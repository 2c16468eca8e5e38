# A variant of ijmuiden.yaml from table 5.5 of Holtslag (2016): the mean stability times -0.5.
version: 1
latitude: 52.85
surface: sea
wind: {weibull: {scale: 10.52, shape: 2.18}}
stability:
  height: 85
  gaussian:
    - {wind_speed: 4, mean: 1.687, std: 3.423}
    - {wind_speed: 5, mean: 1.01, std: 2.619}
    - {wind_speed: 6, mean: 0.6638, std: 2.104}
    - {wind_speed: 7, mean: 0.4656, std: 1.749}
    - {wind_speed: 8, mean: 0.3425, std: 1.49}
    - {wind_speed: 9, mean: 0.2612, std: 1.294}
    - {wind_speed: 10, mean: 0.205, std: 1.14}
    - {wind_speed: 11, mean: 0.1646, std: 1.017}
    - {wind_speed: 12, mean: 0.1348, std: 0.916}
    - {wind_speed: 13, mean: 0.1121, std: 0.8321}
    - {wind_speed: 14, mean: 0.09455, std: 0.7613}
    - {wind_speed: 15, mean: 0.08068, std: 0.7008}
    - {wind_speed: 16, mean: 0.06955, std: 0.6486}
    - {wind_speed: 17, mean: 0.0605, std: 0.6031}
    - {wind_speed: 18, mean: 0.05304, std: 0.5631}
    - {wind_speed: 19, mean: 0.04684, std: 0.5277}
    - {wind_speed: 20, mean: 0.04163, std: 0.4962}
    - {wind_speed: 21, mean: 0.03721, std: 0.468}
    - {wind_speed: 22, mean: 0.03343, std: 0.4426}
    - {wind_speed: 23, mean: 0.03018, std: 0.4196}
    - {wind_speed: 24, mean: 0.02737, std: 0.3987}
    - {wind_speed: 25, mean: 0.02492, std: 0.3796}
