# A variant of ijmuiden.yaml from table 5.5 of Holtslag (2016): half the spread of stability.
version: 1
latitude: 52.85
surface: sea
wind: {weibull: {scale: 10.52, shape: 2.18}}
stability:
  height: 85
  gaussian:
    - {wind_speed: 4, mean: -3.373, std: 1.712}
    - {wind_speed: 5, mean: -2.019, std: 1.31}
    - {wind_speed: 6, mean: -1.328, std: 1.052}
    - {wind_speed: 7, mean: -0.9312, std: 0.8745}
    - {wind_speed: 8, mean: -0.685, std: 0.745}
    - {wind_speed: 9, mean: -0.5224, std: 0.6468}
    - {wind_speed: 10, mean: -0.41, std: 0.57}
    - {wind_speed: 11, mean: -0.3293, std: 0.5084}
    - {wind_speed: 12, mean: -0.2696, std: 0.458}
    - {wind_speed: 13, mean: -0.2242, std: 0.416}
    - {wind_speed: 14, mean: -0.1891, std: 0.3806}
    - {wind_speed: 15, mean: -0.1614, std: 0.3504}
    - {wind_speed: 16, mean: -0.1391, std: 0.3243}
    - {wind_speed: 17, mean: -0.121, std: 0.3015}
    - {wind_speed: 18, mean: -0.1061, std: 0.2815}
    - {wind_speed: 19, mean: -0.09368, std: 0.2639}
    - {wind_speed: 20, mean: -0.08326, std: 0.2481}
    - {wind_speed: 21, mean: -0.07442, std: 0.234}
    - {wind_speed: 22, mean: -0.06687, std: 0.2213}
    - {wind_speed: 23, mean: -0.06037, std: 0.2098}
    - {wind_speed: 24, mean: -0.05474, std: 0.1994}
    - {wind_speed: 25, mean: -0.04983, std: 0.1898}
