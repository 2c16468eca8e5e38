using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>One block of one sonic. Its figures are NaN when it had too few samples.</summary>
/// <param name="Time">The start of the block.</param>
/// <param name="Height">The sonic's, where known.</param>
/// <param name="Samples">Those used.</param>
/// <param name="Rejected">Those left out as missing, out of range or spikes.</param>
internal sealed record FluxRecord(DateTimeOffset Time, double? Height, int Samples, int Rejected)
{
    public double Speed { get; init; } = double.NaN;
    public double Temperature { get; init; } = double.NaN;
    public (double U, double V, double W) Sigma { get; init; } = (double.NaN, double.NaN, double.NaN);
    public double FrictionVelocity { get; init; } = double.NaN;

    /// <summary>w′θv′, in K m/s.</summary>
    public double HeatFlux { get; init; } = double.NaN;

    public double InverseLength { get; init; } = double.NaN;

    /// <summary>The blocks as a logger's rows. Every sonic has a record in every block, in order of time.</summary>
    public static TimedTable ToTable(IReadOnlyList<FluxRecord> records, TimeSpan block)
    {
        (string Name, Quantity Quantity, Func<FluxRecord, double> Value)[] columns =
        [
            ("sonic speed", Quantity.Speed, record => record.Speed),
            ("sonic σu", Quantity.SpeedStd, record => record.Sigma.U),
            ("sonic σv", Quantity.LateralStd, record => record.Sigma.V),
            ("sonic σw", Quantity.VerticalStd, record => record.Sigma.W),
            ("sonic temperature", Quantity.SonicTemperature, record => record.Temperature),
            ("sonic 1/L", Quantity.FluxStability, record => record.InverseLength),
        ];
        var sonics = records.GroupBy(record => record.Height).ToArray();
        return new(
            [.. sonics.SelectMany(_ => columns, (sonic, column) => new Sensor(column.Name, column.Quantity, sonic.Key))],
            [.. sonics[0].Select(record => record.Time)],
            [.. sonics.SelectMany(_ => columns, (sonic, column) => sonic.Select(column.Value).ToArray())],
            block,
            TimeSpan.Zero);
    }
}
