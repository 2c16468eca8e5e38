using LoadSim.Formats.MeasurementFiles.Tables;
using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>Reads OpenFAST's .out and CSV in any separator. Titles, empty rows, comments and a closing remark are passed over.</summary>
internal sealed class TextSeriesReader
{
    private const int MostLinesBeforeData = 1000;

    private readonly string _path;
    private readonly SeriesHeader _header;
    private readonly CellSplitter _cells;
    private readonly CellNumbers _numbers;
    private readonly int[] _kept;
    private readonly double _secondsInUnit;
    private readonly List<double> _times = [];
    private readonly List<double>[] _values;
    private double? _firstInstant;
    private InputException? _ifDataFollows;

    private TextSeriesReader(string path, SeriesHeader header, Func<string, bool> isWanted, int line)
    {
        var time = header.Columns[header.TimeColumn];
        (_path, _header, _cells, _numbers) = (path, header, new(header.Separator), new(path, header.Separator));
        _secondsInUnit = time.Seconds
            ?? throw new InputException(
                path, $"{Wording.Quote(time.Unit)} above this line is not a unit of time; use s, ms, min or h", line, time.Name);
        _kept = [.. Enumerable.Range(0, header.Columns.Count).Where(c => c != header.TimeColumn && isWanted(header.Columns[c].Name))];
        _values = [.. _kept.Select(_ => new List<double>())];
    }

    public static TimeSeries Read(string path, Func<string, bool> isWanted)
    {
        using var lines = new LineReader(path);
        var (header, firstRow) = FindHeader(path, lines);
        var reader = new TextSeriesReader(path, header, isWanted, lines.LineNumber);
        reader.Add(firstRow, lines.LineNumber);
        while (lines.Next(out var line))
        {
            reader.Add(line, lines.LineNumber);
        }

        return reader.Finish();
    }

    private static (SeriesHeader Header, string FirstRow) FindHeader(string path, LineReader lines)
    {
        string? earlier = null, previous = null;
        int previousNumber = 0;
        while (lines.LineNumber < MostLinesBeforeData && lines.Next(out var span))
        {
            if (span.Trim(" \t;,|\"\u00a0").IsEmpty)
            {
                continue;
            }

            string line = span.ToString();
            if (SeriesHeader.Find(earlier, previous, line) is { } header)
            {
                return (header, line);
            }

            if (SeriesHeader.Find(null, earlier, line) is not null)
            {
                throw new InputException(path, $"the row {Wording.Quote(previous ?? "")} under the column names has no time", previousNumber);
            }

            (earlier, previous, previousNumber) = (previous, line, lines.LineNumber);
        }

        throw new InputException(
            path, "this is not a time series: it needs a line of column names, one of them 'Time', with rows of numbers under it");
    }

    private void Add(ReadOnlySpan<char> line, int number)
    {
        _cells.Split(line);
        int filled = _cells.Filled(line);
        if (filled == 0 || line.TrimStart() is ['#', ..])
        {
            return;
        }

        double time = ReadTime(_cells.Cell(line, _header.TimeColumn), number);
        if (double.IsNaN(time))
        {
            // Words after the last row are a remark, but a row of numbers without a time is damage.
            _ifDataFollows ??= new(_path, $"{Wording.Quote(_cells.Cell(line, _header.TimeColumn).ToString())} is not a time", number);
            if (CellSplitter.Split(line.ToString(), _header.Separator).Count(SeriesHeader.IsValue) >= _header.Columns.Count - 1)
            {
                throw _ifDataFollows;
            }

            return;
        }

        Require(time, filled, number);
        _times.Add(time);
        for (int i = 0; i < _kept.Length; i++)
        {
            _values[i].Add(_numbers.Read(_cells.Cell(line, _kept[i]), number));
        }
    }

    private double ReadTime(ReadOnlySpan<char> cell, int number)
    {
        double instant = CellNumbers.ReadInstant(cell);
        return double.IsNaN(instant) ? _secondsInUnit * _numbers.Read(cell, number) : instant - (_firstInstant ??= instant);
    }

    private void Require(double time, int filled, int number)
    {
        if (_ifDataFollows is not null)
        {
            throw _ifDataFollows;
        }

        if (filled > _header.Columns.Count || _cells.Count < _header.Columns.Count)
        {
            string hint = filled < _header.Columns.Count ? "; the file may be cut short"
                : _header.Separator == ',' ? "; a decimal comma needs another separator, such as a semicolon" : "";
            throw new InputException(_path, $"the row has {filled} values under {_header.Columns.Count} column names{hint}", number);
        }

        if (!double.IsFinite(time) || (_times.Count > 0 && time < _times[^1]))
        {
            _numbers.RequireOneReading();
            throw new InputException(
                _path, $"the time {time:G9} s does not follow the row before; times must rise, and each run needs its own file", number);
        }

        SeriesFile.RequireWithinLimit(_path, _times.Count + 1, _kept.Length);
    }

    private TimeSeries Finish()
    {
        _numbers.RequireOneReading();
        var channels = _kept.Select(c => _header.Columns[c])
            .Select((label, i) => new SeriesChannel(label.Name, label.Unit, [.. _values[i]], SeriesChannel.FaultOfUnit(label.Unit)));
        return new(
            _path, [.. _times], [.. _header.Columns.Where((_, c) => c != _header.TimeColumn).Select(label => label.Name)], [.. channels]);
    }
}
