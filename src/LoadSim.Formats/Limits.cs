namespace LoadSim.Formats;

/// <summary>The largest input of each kind, set well above real use. docs/limits.md lists them.</summary>
internal static class Limits
{
    private const long Megabyte = 1 << 20;

    /// <summary>A text file that is read whole, such as a deck or an airfoil table.</summary>
    public const long TextBytes = 64 * Megabyte;

    /// <summary>One line of a text file that is streamed.</summary>
    public const int LineLength = 1 << 20;

    public const int MeasurementFiles = 100_000;
    public const int MeasurementColumns = 5000;

    /// <summary>Lines that are searched for the start of a measurement file's table.</summary>
    public const int HeadingLines = 5000;

    /// <summary>Rows of all measurement files of a site. Raw sonic samples are streamed, and do not count.</summary>
    public const int MeasurementRows = 10_000_000;

    /// <summary>Those rows times the columns in use: 8 bytes each.</summary>
    public const long MeasurementValues = 150_000_000;

    /// <summary>Raw samples of one sonic in one averaging block.</summary>
    public const int SonicBlockSamples = 2_000_000;

    public const long YamlBytes = 16 * Megabyte;
    public const int YamlDepth = 32;
    public const int YamlKeyLength = 256;

    /// <summary>Values in one YAML file, with its aliases written out.</summary>
    public const int YamlValues = 250_000;

    public const int YamlAliases = 10_000;

    /// <summary>Values of one list or range in a set, and combinations of the values under one key.</summary>
    public const int SweepValues = 10_000;

    public const int Sets = 1000;
    public const int Cases = 1_000_000;
    public const int Seeds = 10_000;
    public const int SetNameLength = 200;

    /// <summary>Seconds analysed in one run, and seconds discarded before them.</summary>
    public const double Duration = 14_400;

    /// <summary>The shortest solver step, s.</summary>
    public const double ShortestTimeStep = 0.0005;

    /// <summary>Output stations on the blade, and on the tower.</summary>
    public const int Stations = 9;

    /// <summary>Columns of a time series file.</summary>
    public const int SeriesChannels = 100_000;

    /// <summary>Rows of a time series file, times the channels asked for and the time: 8 bytes each.</summary>
    public const long SeriesValues = 50_000_000;

    /// <summary>Directions round the tower base in which cycles are counted.</summary>
    public const int TowerDirections = 180;

    /// <summary>Points along one side of a generated wind grid.</summary>
    public const int GridPoints = 256;

    /// <summary>Points times steps of one wind field, generated or read: 6 bytes each.</summary>
    public const long FieldNodes = 200_000_000;

    /// <summary>Rows of one table of a turbine: stations of a blade or tower, points of a polar, or airfoils.</summary>
    public const int TurbineTableRows = 5000;
}
