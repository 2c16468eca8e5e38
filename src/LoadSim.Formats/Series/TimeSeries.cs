using LoadSim.Formats.Text;

namespace LoadSim.Formats.Series;

/// <summary>Channels against time, as read from one file.</summary>
/// <param name="File">As the user named it.</param>
/// <param name="Times">s; they never fall.</param>
/// <param name="Names">Of all the file's channels, read or not, without time.</param>
/// <param name="Channels">Those that were asked for, in the file's order. A name may repeat.</param>
internal sealed record TimeSeries(string File, double[] Times, IReadOnlyList<string> Names, IReadOnlyList<SeriesChannel> Channels)
{
    private const int NamesListed = 12;

    /// <summary>The first channel of that name, in any letter case where none matches exactly.</summary>
    /// <exception cref="InputException">There is none, or it has a fault.</exception>
    public SeriesChannel this[string name]
    {
        get
        {
            var channel = Channels.FirstOrDefault(c => c.Name == name)
                ?? Channels.FirstOrDefault(c => c.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(File, $"there is no such channel. {Wording.Suggestion(name, Names)}{Listing()}", key: name);
            return channel.Fault is null ? channel : throw new InputException(File, channel.Fault, key: channel.Name);
        }
    }

    private string Listing() =>
        $"The file has {string.Join(", ", Names.Take(NamesListed).Select(Wording.Quote))}"
        + (Names.Count > NamesListed ? $" and {Names.Count - NamesListed} more" : "");
}

/// <summary>One column of a <see cref="TimeSeries"/>.</summary>
/// <param name="Name">Without its unit.</param>
/// <param name="Unit">Without brackets; empty when the file gives none.</param>
/// <param name="Values">NaN where the file holds no number.</param>
/// <param name="Fault">Why none of the values can be used, or null.</param>
internal sealed record SeriesChannel(string Name, string Unit, double[] Values, string? Fault = null)
{
    /// <summary>OpenFAST writes zeros under this unit for a channel that it does not know.</summary>
    public static string? FaultOfUnit(string unit) => unit.Equals("INVALID", StringComparison.OrdinalIgnoreCase)
        ? "its unit is INVALID: the program that wrote the file did not compute it"
        : null;
}
