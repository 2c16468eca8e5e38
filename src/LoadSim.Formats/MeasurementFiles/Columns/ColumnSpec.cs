using LoadSim.Sites.Records;

namespace LoadSim.Formats.MeasurementFiles.Columns;

internal enum ColumnRole
{
    Measurement,
    Time,
    Ignored,
}

/// <summary>What is said about a column: by the user, by a description file or by its own name. Null is "not said".</summary>
internal sealed record ColumnSpec(string Name)
{
    public ColumnRole Role { get; init; }
    public Quantity? Quantity { get; init; }
    public double? Height { get; init; }
    public MeasureUnit? Unit { get; init; }

    /// <summary>What the header's row of units says, where LoadSim does not know it as a unit.</summary>
    public string? UnknownUnit { get; init; }

    public double? Boom { get; init; }
    public Sector? Shadow { get; init; }

    /// <summary>Numbers and words that mean "no value" in this column.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>The time on the logger's clock from which this holds.</summary>
    public DateTime From { get; init; } = DateTime.MinValue;

    /// <summary>The last time at which it holds.</summary>
    public DateTime To { get; init; } = DateTime.MaxValue;

    /// <summary>The line of the site file that lists the column; null when the user did not.</summary>
    public int? Line { get; init; }

    /// <summary>What the user said, completed by what the file says.</summary>
    public ColumnSpec Over(ColumnSpec described) => this with
    {
        Quantity = Quantity ?? described.Quantity,
        Height = Height ?? described.Height,
        Unit = Unit ?? described.Unit,
        UnknownUnit = described.UnknownUnit,
        Boom = Boom ?? described.Boom,
        Missing = [.. Missing, .. described.Missing],
        From = described.From,
        To = described.To,
    };
}

/// <summary>A column of one file that is to be read.</summary>
/// <param name="Index">Its place in a row.</param>
/// <param name="Spec">What is known of it. The quantity is.</param>
internal sealed record BoundColumn(int Index, ColumnSpec Spec)
{
    public Quantity Quantity => Spec.Quantity!.Value;

    public bool IsSonic => Quantity is Quantity.SonicU or Quantity.SonicV or Quantity.SonicW or Quantity.SonicTemperature;

    public Sensor Sensor => new(Spec.Name, Quantity, Spec.Height) { Boom = Spec.Boom, Shadow = Spec.Shadow };
}
