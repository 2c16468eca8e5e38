# A variant of ijmuiden.yaml from table 5.5 of Holtslag (2016): each speed has only its mean stability.
version: 1
latitude: 52.85
surface: sea
wind: {weibull: {scale: 10.52, shape: 2.18}}
stability:
  height: 85
  gaussian:
    - {wind_speed: 4, mean: -3.373, std: 0}
    - {wind_speed: 5, mean: -2.019, std: 0}
    - {wind_speed: 6, mean: -1.328, std: 0}
    - {wind_speed: 7, mean: -0.9312, std: 0}
    - {wind_speed: 8, mean: -0.685, std: 0}
    - {wind_speed: 9, mean: -0.5224, std: 0}
    - {wind_speed: 10, mean: -0.41, std: 0}
    - {wind_speed: 11, mean: -0.3293, std: 0}
    - {wind_speed: 12, mean: -0.2696, std: 0}
    - {wind_speed: 13, mean: -0.2242, std: 0}
    - {wind_speed: 14, mean: -0.1891, std: 0}
    - {wind_speed: 15, mean: -0.1614, std: 0}
    - {wind_speed: 16, mean: -0.1391, std: 0}
    - {wind_speed: 17, mean: -0.121, std: 0}
    - {wind_speed: 18, mean: -0.1061, std: 0}
    - {wind_speed: 19, mean: -0.09368, std: 0}
    - {wind_speed: 20, mean: -0.08326, std: 0}
    - {wind_speed: 21, mean: -0.07442, std: 0}
    - {wind_speed: 22, mean: -0.06687, std: 0}
    - {wind_speed: 23, mean: -0.06037, std: 0}
    - {wind_speed: 24, mean: -0.05474, std: 0}
    - {wind_speed: 25, mean: -0.04983, std: 0}
