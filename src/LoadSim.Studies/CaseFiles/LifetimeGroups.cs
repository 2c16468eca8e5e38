using LoadSim.Formats.Text;

namespace LoadSim.Studies.CaseFiles;

/// <summary>Gives each set with a <c>lifetime</c> its share of the time or its count at every speed, and its group.</summary>
internal static class LifetimeGroups
{
    /// <summary>The group that the fatigue design load cases of one file form by themselves.</summary>
    public const string DesignGroup = "design-life";

    private const double Slack = 1e-9;

    public static void Assign(IReadOnlyList<CaseBlock> sets, StudyBuilder study)
    {
        var members = sets.Where(set => set.Fields.Has(SetKeys.Instance.Lifetime)).Select(set => new Member(set)).ToList();
        JoinDesignCases(members, study);
        foreach (var member in members)
        {
            var others = members.Where(other => other != member && other.Group is not null && other.Group == member.Group).ToList();
            if (sets.Any(set => set.Set.Name == member.Group))
            {
                throw member.Choice.Node.Error($"the group {Wording.Quote(member.Group!)} has the name of a set. Rename one of them");
            }

            var values = member.Choice.PerYear is { } counts
                ? Counts(member, counts)
                : member.Speeds.Select(speed => Share(member, others, speed));
            SpeedValue[] rows = [.. member.Speeds.Zip(values, (speed, value) => new SpeedValue(speed, value))];
            var life = new LifetimeShare(member.Group, member.Choice.PerYear is not null, rows);
            member.Block.Set.Role = member.Block.Set.Role with { Lifetime = life };
        }
    }

    // Two sets of one case are alternatives to compare, and without production the sum would be no design life.
    private static void JoinDesignCases(List<Member> members, StudyBuilder study)
    {
        var loose = members.Where(member => member.Group is null && member.Dlc is not null).ToList();
        if (loose.Count + members.Count(member => member.Group == DesignGroup) < 2
            || loose.All(member => member.Dlc != DesignLoadCase.Production))
        {
            return;
        }

        if (loose.DistinctBy(member => member.Dlc).Count() == loose.Count)
        {
            loose.ForEach(member => member.Group = DesignGroup);
        }
        else if (loose.Exists(member => member.Dlc != DesignLoadCase.Production))
        {
            study.Warn(loose[0].Choice.Node, "a fatigue load case stands twice, so the sets are not added up. Give each a lifetime group");
        }
    }

    private static IEnumerable<double> Counts(Member member, IReadOnlyList<double> counts) =>
        counts.Count == member.Speeds.Length ? counts
        : counts.Count == 1 ? Enumerable.Repeat(counts[0], member.Speeds.Length)
        : throw member.Choice.Node[RoleRules.PerYearKey]!.Error($"give one count, or {member.Speeds.Length}: one for each wind speed");

    private static double Share(Member member, List<Member> others, double speed)
    {
        var sharing = others.Where(other => other.Choice.PerYear is null && speed >= other.Slowest && speed <= other.Fastest).ToList();
        double taken = sharing.Sum(other => other.StatedShare(speed) ?? 0);
        if (member.StatedShare(speed) is null && sharing.Find(other => other.StatedShare(speed) is null) is { } rival)
        {
            throw member.Choice.Node.Error($"the set {Wording.Quote(rival.Block.Set.Name)} of the same group takes the rest of the time too");
        }

        double share = member.StatedShare(speed) ?? Math.Max(0, Math.Round(1 - taken, 12));
        return share + taken <= 1 + Slack ? share : throw member.Choice.Node.Error(
            $"the shares in the group {Wording.Quote(member.Group!)} add up to {Numbers.Format(share + taken, 4)} "
            + $"at {Numbers.Format(speed, 4)} m/s, and may add up to 1 at most");
    }

    private sealed class Member
    {
        public Member(CaseBlock block)
        {
            var keys = SetKeys.Instance;
            (Block, Choice) = (block, block.Fields.Get(keys.Lifetime));
            (Group, Dlc) = (Choice.Group, block.Set.Role.Dlc);
            Speeds = [.. block.Set.Cases.Select(loadCase => loadCase.WindSpeed).Distinct()];
            (Slowest, Fastest) = (Speeds.Min(), Speeds.Max());
            if (Choice is { PerYear: null, Share: null, TakesRest: false } && (block.Fields.Has(keys.Gust) || block.Fields.Has(keys.Event)))
            {
                throw Choice.Node.Error($"a set with a gust or an event needs {RoleRules.PerYearKey}: how often it happens");
            }
        }

        public CaseBlock Block { get; }
        public LifetimeChoice Choice { get; }
        public string? Group { get; set; }
        public string? Dlc { get; }

        /// <summary>In the order typed, which is that of the counts.</summary>
        public double[] Speeds { get; }

        public double Slowest { get; }
        public double Fastest { get; }

        /// <summary>Null for the rest of the time.</summary>
        public double? StatedShare(double speed) =>
            speed > Block.Turbine.Model.Envelope.CutOut && Choice.ShareAboveCutOut is { } above ? above
            : Choice.TakesRest ? null
            : Choice.Share ?? 1;
    }
}
