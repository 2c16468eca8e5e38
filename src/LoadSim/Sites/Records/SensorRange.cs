namespace LoadSim.Sites.Records;

/// <summary>The values that a sensor can report, in SI.</summary>
internal readonly record struct SensorRange(double Low, double High)
{
    /// <summary>What a working sensor reports. Hygrometers read a few percent above 100 in fog.</summary>
    public static SensorRange Usual(Quantity quantity) => quantity switch
    {
        Quantity.Speed => new(0, 75),
        Quantity.SpeedStd or Quantity.LateralStd or Quantity.VerticalStd => new(0, 20),
        Quantity.Intensity => new(0, 3),
        Quantity.Temperature or Quantity.SonicTemperature => new(213.15, 333.15),
        Quantity.SurfaceTemperature => new(213.15, 353.15),
        Quantity.DewPoint => new(203.15, 313.15),
        Quantity.Humidity => new(0.001, 1.1),
        Quantity.Pressure => new(50_000, 110_000),
        Quantity.SonicU or Quantity.SonicV => new(-75, 75),
        Quantity.SonicW => new(-20, 20),
        _ => Possible(quantity),
    };

    /// <summary>What the formulas can take. Anything else is a fault, even with the filters off.</summary>
    public static SensorRange Possible(Quantity quantity) => quantity switch
    {
        Quantity.Speed or Quantity.SpeedStd or Quantity.LateralStd or Quantity.VerticalStd => new(0, 120),
        Quantity.Intensity => new(0, 100),
        Quantity.Direction => new(-Math.PI, 1.5 * Math.Tau),
        Quantity.Temperature or Quantity.SurfaceTemperature or Quantity.DewPoint or Quantity.SonicTemperature => new(170, 360),
        Quantity.Humidity => new(0, 1.5),
        Quantity.Pressure => new(30_000, 120_000),
        Quantity.CloudCover => new(0, 9.0 / 8),
        Quantity.Availability => new(0, 1.001),
        Quantity.SonicU or Quantity.SonicV or Quantity.SonicW => new(-120, 120),
        _ => new(-1e9, 1e9),
    };

    public static bool IsPossible(Quantity quantity, double value) => Possible(quantity).Contains(value);

    public bool Contains(double value) => value >= Low && value <= High;
}
