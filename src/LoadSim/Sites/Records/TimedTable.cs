namespace LoadSim.Sites.Records;

/// <summary>One logger's rows, on its own clock.</summary>
/// <param name="Sensors">One for each column.</param>
/// <param name="Stamps">Distinct and ascending.</param>
/// <param name="Values">By column, then row.</param>
/// <param name="Interval">The period that a row stands for.</param>
/// <param name="Lag">From the start of that period to its stamp.</param>
internal sealed record TimedTable(IReadOnlyList<Sensor> Sensors, DateTimeOffset[] Stamps, double[][] Values, TimeSpan Interval, TimeSpan Lag)
{
    public bool HasWind => Sensors.Any(sensor => sensor.Quantity == Quantity.Speed);

    public bool IsSonic => Sensors.Any(sensor => sensor.Quantity == Quantity.FluxStability);

    public DateTimeOffset Start(int row) => Stamps[row] - Lag;

    /// <summary>
    /// A column's value over several rows. Directions average as vectors, and deviations take in the spread between the rows' means.
    /// </summary>
    /// <param name="column">The column.</param>
    /// <param name="anemometer">The speed column that it belongs to, or −1.</param>
    /// <param name="rows">The first row and their number.</param>
    public double Average(int column, int anemometer, (int First, int Count) rows)
    {
        var quantity = Sensors[column].Quantity;
        bool pooled = quantity is Quantity.SpeedStd or Quantity.Intensity && anemometer >= 0;
        double sum = 0, sines = 0, speeds = 0, squares = 0;
        int count = 0;
        for (int row = rows.First; row < rows.First + rows.Count; row++)
        {
            double value = Values[column][row], speed = pooled ? Values[anemometer][row] : 0;
            if (!SensorRange.IsPossible(quantity, value) || !SensorRange.IsPossible(Quantity.Speed, speed))
            {
                continue;
            }

            double deviation = quantity == Quantity.Intensity ? value * speed : value;
            sum += quantity == Quantity.Direction ? Math.Cos(value) : value;
            sines += quantity == Quantity.Direction ? Math.Sin(value) : 0;
            speeds += speed;
            squares += deviation * deviation + speed * speed;
            count++;
        }

        double mean = speeds / count, spread = Math.Sqrt(Math.Max(0, squares / count - mean * mean));
        return count == 0 ? double.NaN
            : quantity == Quantity.Direction ? Sector.Wrap(Math.Atan2(sines, sum))
            : pooled ? (quantity == Quantity.Intensity ? spread / mean : spread)
            : sum / count;
    }
}
