namespace LoadSim.Sites.Records;

/// <summary>What a sensor measures. Values are SI, with directions in radians and shares as fractions.</summary>
internal enum Quantity
{
    Speed,
    SpeedStd,
    Intensity,
    LateralStd,
    VerticalStd,
    Direction,
    Temperature,
    SurfaceTemperature,
    Humidity,
    DewPoint,
    Pressure,
    CloudCover,

    /// <summary>The share of a lidar's samples that were usable.</summary>
    Availability,

    ObukhovLength,
    InverseObukhovLength,

    /// <summary>z/L at the sensor's height.</summary>
    Zeta,

    SonicU,
    SonicV,
    SonicW,
    SonicTemperature,

    /// <summary>1/L from the covariances of a block of sonic samples.</summary>
    FluxStability,
}
