# A variant of ijmuiden.yaml from table 5.5 of Holtslag (2016): the air is always neutral.
version: 1
latitude: 52.85
surface: sea
wind: {weibull: {scale: 10.52, shape: 2.18}}
stability:
  height: 85
  gaussian:
    - {wind_speed: 10, mean: 0, std: 0}
