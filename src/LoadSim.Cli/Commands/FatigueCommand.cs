using System.CommandLine;
using LoadSim.Cli.Shell;
using LoadSim.Formats;
using LoadSim.Formats.Series;
using LoadSim.Formats.Text;
using LoadSim.Studies.Counting;
using LoadSim.Studies.Reports.Pages;

namespace LoadSim.Cli.Commands;

/// <summary>loadsim fatigue: rainflow counting and equivalent loads for any program's time series.</summary>
internal sealed class FatigueCommand
{
    private const double DefaultYears = 20, DefaultCycles = 1e7, MostExponent = 30;
    private const int Digits = 6;

    private readonly Argument<string[]> _files =
        new("FILE") { Description = "Time series: .outb, .out or CSV", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string[]> _channels =
        Pairs("--channel", "NAME=M", "Channels to count, each with its Wöhler exponent", required: true);
    private readonly Option<string[]> _goodman =
        Pairs("--goodman", "NAME=LOAD", "Correct a channel's ranges to zero mean, given its ultimate load");
    private readonly Option<double?> _from = Number("--from", "S", "The first time to analyse; by default the file's first");
    private readonly Option<double?> _to = Number("--to", "S", "The last time to analyse; by default the file's last");
    private readonly Option<string> _weights =
        CommonOptions.PathOption("--weights", "FILE", "A table of 'file' and 'weight', its share of the life");
    private readonly Option<double?> _years = Number("--lifetime-years", "YEARS", "The life, with --weights; by default 20");
    private readonly Option<double?> _cycles = Number("--equivalent-cycles", "N", "Neq of the lifetime load, with --weights; by default 1e7");
    private readonly Option<string> _out = CommonOptions.Out("A folder for cases.csv and, with --weights, lifetime.csv", required: false);

    public static Command Create(Terminal terminal)
    {
        var c = new FatigueCommand();
        return new Command("fatigue", "Count cycles and give equivalent loads for time series from any program")
            {
                c._files, c._channels, c._out, c._from, c._to, c._goodman, c._weights, c._years, c._cycles,
            }
            .WithExamples(
                "loadsim fatigue run.outb --channel RootMyb1=10 TwrBsMyt=4 --from 60",
                "loadsim fatigue runs/*.out --channel TwrBsMyt=4 --weights weights.csv --out loads",
                "loadsim fatigue strain.csv --channel Flap=10 --goodman Flap=25000")
            .Does((parsed, cancellation) => c.Run(parsed, terminal, cancellation));
    }

    private int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string[] files = Files(parsed);
        var counter = new SeriesFatigue(Channels(parsed), parsed.GetValue(_from), parsed.GetValue(_to), terminal.Warn);
        double years = LifetimeFigure(parsed, _years) ?? DefaultYears, cycles = LifetimeFigure(parsed, _cycles) ?? DefaultCycles;
        double[]? weights = parsed.GetValue(_weights) is { } table ? WeightsFile.Read(table, files) : null;
        string? folder = parsed.GetValue(_out);
        if (folder is not null)
        {
            SeriesTables.RequireOwnFolder(folder);
        }

        var loads = new List<SeriesLoad[]>();
        foreach (string file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            loads.Add(counter.Count(file));
        }

        var lifetimes = weights is null ? [] : SeriesFatigue.Sum(loads, weights, years, cycles);
        if (folder is not null)
        {
            SeriesTables.Write(folder, loads.SelectMany(row => row), lifetimes);
        }

        Print(terminal, loads.SelectMany(row => row), lifetimes, years);
        return ExitStatus.Done;
    }

    private static void Print(Terminal terminal, IEnumerable<SeriesLoad> loads, SeriesLifetime[] lifetimes, double years)
    {
        static string Name(CountedChannel channel) => channel.UltimateLoad is null ? channel.Name : $"{channel.Name} (Goodman)";
        terminal.Table(
            "Equivalent load ranges at 1 Hz (Neq is the seconds analysed)",
            ["file", "channel", "unit", "m", "Neq", "equivalent range", "mean", "min", "max"],
            loads.Select(load => (string[])
            [
                load.File, Name(load.Channel), load.Unit, Figures.Short(load.Channel.Exponent), Numbers.Format(load.Seconds, Digits),
                .. new[] { load.OneHertzLoad, load.Mean, load.Min, load.Max }.Select(value => Figures.Number(value, Digits)),
            ]),
            textColumns: 3);
        if (lifetimes.Length > 0)
        {
            string covered = Figures.Percent(lifetimes[0].Load.CoveredShare);
            terminal.Table(
                $"Equivalent load ranges over {Figures.Short(years)} years, of which the weights cover {covered}",
                ["channel", "unit", "m", "Neq", "by Miner's rule", "averaged linearly"],
                lifetimes.Select(life => (string[])
                [
                    Name(life.Channel), life.Unit, Figures.Short(life.Channel.Exponent), Numbers.Format(life.EquivalentCycles),
                    Figures.Number(life.Load.Del, Digits), Figures.Number(life.Load.DelLinear, Digits),
                ]),
                textColumns: 2);
        }
    }

    /// <summary>An option that takes several values also takes the files written after it; they are given back here.</summary>
    private string[] Files(ParseResult parsed)
    {
        string[] afterOptions = [.. parsed.GetValue(_channels) ?? [], .. parsed.GetValue(_goodman) ?? []];
        string[] files = [.. parsed.GetValue(_files) ?? [], .. afterOptions.Where(File.Exists)];
        if (files.Length == 0 || files.Contains(""))
        {
            throw new InputException("FILE", "give the path of at least one time series");
        }

        return files.GroupBy(Path.GetFullPath).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new InputException(twice.First(), "the file is given twice")
            : files;
    }

    private CountedChannel[] Channels(ParseResult parsed)
    {
        var exponents = Values(
            parsed, _channels, $"a Wöhler exponent from 1 to {MostExponent}, as in RootMyb1=10", m => m is >= 1 and <= MostExponent);
        var ultimates = Values(parsed, _goodman, "an ultimate load above 0 in the channel's unit, as in RootMyb1=25000", load => load > 0);
        var corrected = ultimates.ToLookup(pair => pair.Name, pair => (double?)pair.Value, StringComparer.OrdinalIgnoreCase);
        foreach (var loads in corrected)
        {
            if (loads.Count() > 1 || !exponents.Any(pair => pair.Name.Equals(loads.Key, StringComparison.OrdinalIgnoreCase)))
            {
                throw new InputException(
                    _goodman.Name, $"{Wording.Quote(loads.Key)} must be one of the channels, and have one ultimate load");
            }
        }

        return [.. exponents.Select(pair => new CountedChannel(pair.Name, pair.Value, corrected[pair.Name].FirstOrDefault()))];
    }

    private static (string Name, double Value)[] Values(
        ParseResult parsed, Option<string[]> option, string needed, Func<double, bool> allowed)
    {
        string[] given = parsed.GetValue(option) ?? [], pairs = [.. given.Where(text => !File.Exists(text))];
        (string, double) Parse(string text) =>
            text.LastIndexOf('=') is > 0 and var at && Numbers.TryParse(text.AsSpan(at + 1), out double value) && allowed(value)
                ? (text[..at].Trim(), value)
                : throw new InputException(option.Name, $"{Wording.Quote(text)} is not a channel's name with {needed}");
        return given.Length > 0 && pairs.Length == 0 ? [Parse(given[0])] : [.. pairs.Select(Parse).Distinct()];
    }

    private double? LifetimeFigure(ParseResult parsed, Option<double?> option) => parsed.GetValue(option) switch
    {
        null => null,
        <= 0 => throw new InputException(option.Name, "must be above 0"),
        var value => parsed.GetValue(_weights) is null ? throw new InputException(option.Name, "has no effect without --weights") : value,
    };

    private static Option<string[]> Pairs(string name, string form, string description, bool required = false) => new(name)
    {
        Description = description,
        HelpName = form,
        Required = required,
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private static Option<double?> Number(string name, string form, string description) => new(name)
    {
        Description = description,
        HelpName = form,
        CustomParser = result =>
        {
            if (Numbers.TryParse(result.Tokens[0].Value, out double value))
            {
                return value;
            }

            result.AddError($"{name}: '{result.Tokens[0].Value}' is not a number.");
            return null;
        },
    };
}
