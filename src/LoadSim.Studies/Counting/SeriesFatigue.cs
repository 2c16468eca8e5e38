using LoadSim.Climate;
using LoadSim.Fatigue;
using LoadSim.Formats;
using LoadSim.Formats.Series;
using LoadSim.Numerics;

namespace LoadSim.Studies.Counting;

/// <summary>A channel to count, its Wöhler exponent, and the ultimate load if Goodman's correction is wanted.</summary>
internal sealed record CountedChannel(string Name, double Exponent, double? UltimateLoad = null);

/// <summary>One channel of one file, over the part analysed.</summary>
internal sealed record SeriesLoad(string File, CountedChannel Channel, string Unit, double Seconds, double Damage)
{
    public required double Mean { get; init; }
    public required double Deviation { get; init; }
    public required double Min { get; init; }
    public required double Max { get; init; }

    /// <summary>The range that does the same damage at one cycle a second.</summary>
    public double OneHertzLoad => EquivalentLoad.Range(Damage, Channel.Exponent, Seconds);
}

/// <summary>One channel over all the files, each weighted by its share of the life.</summary>
internal sealed record SeriesLifetime(CountedChannel Channel, string Unit, double EquivalentCycles, LifetimeLoad Load);

/// <summary>Fatigue loads of time series from any program.</summary>
/// <param name="channels">What to count in each file.</param>
/// <param name="from">The first time analysed, s.</param>
/// <param name="to">The last.</param>
/// <param name="warn">Hears of doubts that do not stop the count.</param>
internal sealed class SeriesFatigue(IReadOnlyList<CountedChannel> channels, double? from, double? to, Action<string> warn)
{
    /// <summary>Files round their times, some to single precision.</summary>
    private const double TimeSlack = 1e-6;

    /// <summary>A step this many times the mean one is a hole in the record.</summary>
    private const double GapSteps = 10;

    private readonly RainflowCounter _counter = new();

    /// <summary>A load for each channel, in order.</summary>
    /// <exception cref="InputException">The file or one of the channels cannot be counted.</exception>
    public SeriesLoad[] Count(string file)
    {
        var series = SeriesFile.Read(file, channels.Select(channel => channel.Name));
        var window = Window(series);
        return [.. channels.Select(channel => Count(series, channel, window))];
    }

    /// <param name="files">What <see cref="Count(string)"/> gave for each file.</param>
    /// <param name="weights">Each file's share of the life.</param>
    /// <param name="years">The life.</param>
    /// <param name="equivalentCycles">Neq.</param>
    public static SeriesLifetime[] Sum(
        IReadOnlyList<SeriesLoad[]> files, IReadOnlyList<double> weights, double years, double equivalentCycles) =>
    [
        .. files[0].Select((first, c) =>
        {
            if (files.Select(loads => loads[c]).FirstOrDefault(load => Plain(load.Unit) != Plain(first.Unit)) is { } other)
            {
                string cause = $"its unit is '{other.Unit}', but '{first.Unit}' in {first.File}; a lifetime figure needs one unit";
                throw new InputException(other.File, cause, key: other.Channel.Name);
            }

            LoadBin[] bins = [.. files.Select((loads, f) => new LoadBin(0, weights[f], [new(null, loads[c].Damage / loads[c].Seconds)]))];
            return new SeriesLifetime(
                first.Channel, first.Unit, equivalentCycles, Lifetime.Load(bins, first.Channel.Exponent, years, equivalentCycles));
        }),
    ];

    /// <summary>kN-m, kN·m and kNm are one unit.</summary>
    private static string Plain(string unit) => string.Concat(unit.Where(c => c is not ('-' or '·' or '*' or '.' or ' ')));

    private Range Window(TimeSeries series)
    {
        double[] times = series.Times;
        int first = Array.FindIndex(times, time => from is not { } start || time >= start - (TimeSlack * Math.Max(1, times[^1] - times[0])));
        int last = Array.FindLastIndex(times, time => to is not { } end || time <= end + (TimeSlack * Math.Max(1, times[^1] - times[0])));
        if (first < 0 || last <= first || times[last] - times[first] is not (> 0 and < double.PositiveInfinity))
        {
            string span = times.Length == 0 ? "it has no rows" : $"it runs from {times[0]:G9} to {times[^1]:G9} s";
            throw new InputException(series.File, $"there are not two times to analyse: {span}");
        }

        int widest = Enumerable.Range(first, last - first).MaxBy(i => times[i + 1] - times[i]);
        if (times[widest + 1] - times[widest] > GapSteps * (times[last] - times[first]) / (last - first))
        {
            warn($"{series.File}: there are no samples from {times[widest]:G9} to {times[widest + 1]:G9} s; that time adds no cycles");
        }

        return first..(last + 1);
    }

    private SeriesLoad Count(TimeSeries series, CountedChannel channel, Range window)
    {
        var column = series[channel.Name];
        if (series.Channels.Any(other => other.Name == column.Name && !other.Values.AsSpan().SequenceEqual(column.Values)))
        {
            warn($"{series.File}: {column.Name}: several different columns have this name; the first is counted");
        }

        ReadOnlySpan<double> times = series.Times.AsSpan(window), values = column.Values.AsSpan(window);
        double damage;
        try
        {
            var cycles = _counter.Count(values);
            damage = (channel.UltimateLoad is { } ultimate ? cycles.AboutZero(ultimate) : cycles).Damage(channel.Exponent);
        }
        catch (NonFiniteSampleException error)
        {
            string cause = $"the value at {times[error.Position]:G9} s is missing, or is not a finite number without thousands separators";
            throw new InputException(series.File, cause, key: column.Name);
        }
        catch (ModelRangeException error)
        {
            throw new InputException(series.File, error.Message, key: column.Name);
        }

        if (!double.IsFinite(damage))
        {
            throw new InputException(series.File, $"its ranges are too large to raise to the power {channel.Exponent}", key: column.Name);
        }

        var statistics = new MathNet.Numerics.Statistics.RunningStatistics(column.Values.Take(window));
        return new(series.File, channel with { Name = column.Name }, column.Unit, times[^1] - times[0], damage)
        {
            Mean = statistics.Mean,
            Deviation = statistics.PopulationStandardDeviation,
            Min = statistics.Minimum,
            Max = statistics.Maximum,
        };
    }
}
