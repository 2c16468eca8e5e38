using System.Globalization;
using System.Text;
using LoadSim.Numerics;

namespace LoadSim.Atmosphere;

/// <summary>The user's profile, linear between its heights and held beyond them, scaled to the hub speed.</summary>
/// <param name="Heights">Rising, m.</param>
/// <param name="Speeds">Only their ratios matter.</param>
/// <param name="Directions">Compass directions, clockwise; only their differences from the hub's matter.</param>
internal sealed record TableProfile(IReadOnlyList<double> Heights, IReadOnlyList<double> Speeds, IReadOnlyList<double>? Directions = null)
    : ShearProfile
{
    public override string Name => "table";

    protected override MeanWind Scale(WindConditions conditions)
    {
        Require(Heights.Count >= 2, "heights", "needs at least two heights");
        Require(
            Heights[0] >= 0 && Heights.Zip(Heights.Skip(1)).All(pair => pair.First < pair.Second), "heights", "must rise from 0 or above");
        Require(Speeds.Count == Heights.Count, "speeds", "needs one speed for each height");
        Require(Speeds.All(speed => speed is >= 0 and < double.PositiveInfinity), "speeds", "must be 0 or above");
        Require(Directions is null || Directions.Count == Heights.Count, "directions", "needs one direction for each height");
        Require(
            conditions.HubHeight >= Heights[0] && conditions.HubHeight <= Heights[^1],
            "heights",
            FormattableString.Invariant($"must reach from below to above the hub, at {conditions.HubHeight:0.#} m"));

        double atHub = Piecewise.Linear(Heights, Speeds, conditions.HubHeight);
        Require(atHub > 0, "speeds", "must be above 0 at hub height");

        // Slack for a table that ends at the tip's height, rounded.
        const double Slack = 0.5;
        bool beyond = conditions.RotorBottom < Heights[0] - Slack || conditions.RotorTop > Heights[^1] + Slack;
        return new(this, conditions, z => conditions.HubSpeed * Piecewise.Linear(Heights, Speeds, z) / atHub)
        {
            Turn = Directions is null ? null : TurnFromHub(Directions, conditions.HubHeight),
            Flags = [.. RangeFlags.If(beyond, RangeFlags.BeyondTable)],
        };
    }

    /// <summary>Prints the lists' values, so that the text tells two tables apart.</summary>
    protected override bool PrintMembers(StringBuilder builder)
    {
        static string Text(IEnumerable<double>? values) =>
            string.Join(' ', values?.Select(v => v.ToString(CultureInfo.InvariantCulture)) ?? []);
        base.PrintMembers(builder);
        builder.Append(
            CultureInfo.InvariantCulture, $", Heights = {Text(Heights)}, Speeds = {Text(Speeds)}, Directions = {Text(Directions)}");
        return true;
    }

    private Func<double, double> TurnFromHub(IReadOnlyList<double> directions, double hubHeight)
    {
        // From 350° to 10° the wind turns through north, not through south.
        double[] unwrapped = [.. directions];
        for (int i = 1; i < unwrapped.Length; i++)
        {
            unwrapped[i] = unwrapped[i - 1] + Math.IEEERemainder(directions[i] - directions[i - 1], Math.Tau);
        }

        double atHub = Piecewise.Linear(Heights, unwrapped, hubHeight);
        return z => Piecewise.Linear(Heights, unwrapped, z) - atHub;
    }
}
