using LoadSim.Atmosphere;
using LoadSim.Formats.Text;
using LoadSim.Numerics;

namespace LoadSim.Formats.Wind;

/// <summary>A text .wnd or .hh file: the wind at the hub and its shear against time, linear between rows and held beyond the ends.</summary>
internal sealed class HubHeightFile
{
    private const int Speed = 1, Direction = 2, Vertical = 3, LateralShear = 4, Exponent = 5, VerticalShear = 6, Gust = 7, Upflow = 8;

    private static readonly (string Name, double Largest)[] Columns =
    [
        ("time", 1e9), ("speed", 200), ("direction", 1e6), ("vertical speed", 200), ("horizontal shear", 100),
        ("power-law exponent", 5), ("vertical shear", 100), ("gust speed", 200), ("upflow", 90),
    ];

    private readonly List<double> _times = [];
    private readonly List<double[]> _rows = [];

    public HubHeightFile(string path, string text)
    {
        foreach (var (index, line) in text.Split('\n').Index())
        {
            string data = line.Split('!', '#', '%')[0];
            string[] words = data.Split([' ', '\t', '\u00a0'], StringSplitOptions.RemoveEmptyEntries);
            if (words.Length < Upflow || !words.Any(Numbers.HasDecimalComma) || words.Any(word => word.EndsWith(',')))
            {
                words = data.Split([' ', '\t', '\u00a0', ','], StringSplitOptions.RemoveEmptyEntries);
            }

            if (words.Length > 0)
            {
                Add(words, cause => new InputException(path, cause, index + 1));
            }
        }

        if (_rows.Count == 0)
        {
            throw new InputException(path, "the file holds no rows of wind");
        }
    }

    public bool IsSteady => _rows.Count == 1;
    public double End => _times[^1];

    /// <summary>The horizontal speed at the hub, gust included.</summary>
    public double SpeedAt(double time)
    {
        var row = RowAt(time);
        return row[Speed] + row[Gust];
    }

    /// <summary>The file's wind as a change to a uniform one.</summary>
    /// <param name="time">s.</param>
    /// <param name="uniformSpeed">The speed that is changed, m/s.</param>
    /// <param name="referenceLength">The linear shears are the relative change of speed over this length, m.</param>
    public WindChange At(double time, double uniformSpeed, double referenceLength)
    {
        var row = RowAt(time);
        var (sin, cos) = Math.SinCos(row[Upflow] * Units.Degree);
        double speed = row[Speed] * cos;
        return new WindChange
        {
            Factor = speed / uniformSpeed,
            Exponent = row[Exponent],
            AddedSpeed = (row[Gust] * cos) - (row[Vertical] * sin),
            VerticalShear = speed * row[VerticalShear] / referenceLength,
            LateralShear = speed * row[LateralShear] / referenceLength,

            // The file's direction is clockwise seen from above.
            Direction = -row[Direction] * Units.Degree,
            VerticalSpeed = (row[Vertical] * cos) + ((row[Speed] + row[Gust]) * sin),
        };
    }

    private void Add(string[] words, Func<string, InputException> error)
    {
        if (words.Length is not (Upflow or Upflow + 1))
        {
            throw error($"a row of hub-height wind has 8 or 9 numbers ({string.Join(", ", Columns.Select(column => column.Name))}), "
                + $"and this line has {words.Length} words. A comment starts with !");
        }

        var row = new double[Columns.Length];
        foreach (var (column, word) in words.Index())
        {
            var (name, largest) = Columns[column];
            if (!Numbers.TryParse(word, out row[column]) || Math.Abs(row[column]) > largest)
            {
                string hint = Numbers.HasDecimalComma(word) ? ". Write a decimal point, not a comma" : "";
                throw error($"expected the {name} as a number within ±{largest}, but found {Wording.Quote(word)}{hint}");
            }
        }

        if (_rows.Count > 0)
        {
            // From 359° to 1° the wind takes the short way.
            row[Direction] -= 360 * Math.Round((row[Direction] - _rows[^1][Direction]) / 360);
        }

        _times.Add(_rows.Count == 0 || row[0] > End ? row[0] : throw error($"the time {row[0]} s is not after the row before, at {End} s"));
        _rows.Add(row);
    }

    private Row RowAt(double time)
    {
        int found = _times.BinarySearch(time), after = Math.Min(found >= 0 ? found : ~found, _rows.Count - 1), before = Math.Max(after - 1, 0);
        return new Row(_rows[before], _rows[after], after == before ? 0 : Math.Min((time - _times[before]) / (_times[after] - _times[before]), 1));
    }

    private readonly struct Row(double[] before, double[] after, double share)
    {
        public double this[int column] => double.Lerp(before[column], after[column], share);
    }
}
