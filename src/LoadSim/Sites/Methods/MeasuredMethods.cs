using LoadSim.Numerics;
using LoadSim.Sites.Records;

namespace LoadSim.Sites.Methods;

/// <summary>From the fluxes that <see cref="SonicBlock"/> took from raw samples as they were read.</summary>
/// <param name="Height">Of the sonic; not needed when there is one.</param>
internal sealed record EddyCovariance(double? Height = null) : StabilityMethod
{
    public override string Model => "eddy-covariance";
    public override double? SoleHeight => Height;

    public override Estimator Prepare(Observations site)
    {
        var sonics = site.Record.Series.Index().Where(series => series.Item.Sensor.Quantity == Quantity.FluxStability).ToArray();
        var chosen = Array.FindAll(sonics, sonic => Height is not { } height || sonic.Item.Sensor.IsAt(height));
        if (chosen.Select(sonic => sonic.Item.Sensor.Height).Distinct().ToArray() is not [var level])
        {
            throw sonics.Length == 0
                ? new ModelRangeException("model", "this method needs raw columns of sonic-u, sonic-v, sonic-w and sonic-temperature")
                : Height is { } height ? site.Absent("raw sonic data", height, "height", Quantity.FluxStability)
                : new ModelRangeException("height", "there are several sonics; give the height of one");
        }

        var signal = level is { } known
            ? site.At(Quantity.FluxStability, known)!
            : site.Unplaced(Quantity.FluxStability, site.Settings.HubHeight)!;
        return new(signal.Height, signal.Source, record => signal[record]);
    }
}

/// <summary>A column of L, 1/L or z/L, as it is.</summary>
/// <param name="Height">Picks the column by its height.</param>
/// <param name="Column">Picks it by its name.</param>
internal sealed record GivenStability(double? Height = null, string? Column = null) : StabilityMethod
{
    public override string Model => "given";

    public override Estimator Prepare(Observations site)
    {
        var all = site.Record.Series.Select(series => series.Sensor).Index()
            .Where(sensor => sensor.Item.Quantity is Quantity.InverseObukhovLength or Quantity.Zeta).ToArray();
        var named = Array.FindAll(
            all, sensor => Column is null || sensor.Item.Name.Trim().Equals(Column.Trim(), StringComparison.OrdinalIgnoreCase));
        var placed = Array.FindAll(named, sensor => Height is not { } height || sensor.Item.IsAt(height));
        var chosen = placed.Length > 0 ? placed : Array.FindAll(named, sensor => sensor.Item.Height is null);
        if (chosen.Select(sensor => sensor.Item.Height).Distinct().ToArray() is not [var level])
        {
            string names = string.Join(", ", all.Select(sensor => $"'{sensor.Item.Name}'").Take(12));
            throw all.Length == 0
                ? new ModelRangeException("model", "this method needs a column of obukhov-length, inverse-obukhov-length or zeta")
                : new ModelRangeException(Column is null ? "height" : "column", $"give the 'height' or 'column' of one of {names}");
        }

        // Where a file has both L and z/L at a height, one stands in for the other in no record: they may be filtered differently.
        var kind = chosen[0].Item.Quantity;
        double divisor = kind != Quantity.Zeta
            ? 1
            : level ?? Height ?? throw new ModelRangeException("height", "a column of z/L needs its height");
        var signals = chosen.Where(sensor => sensor.Item.Quantity == kind).Select(sensor => site.Alone(sensor.Index)).ToArray();
        var signal = new Signal(
            level ?? Height ?? site.Settings.HubHeight, signals[0].Source, [.. signals.Select(own => new Func<int, Reading>(i => own[i]))]);
        return new(signal.Height, signal.Source, record => signal[record] with { Value = signal[record].Value / divisor });
    }
}
