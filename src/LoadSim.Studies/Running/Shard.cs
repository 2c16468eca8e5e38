using System.Globalization;

namespace LoadSim.Studies.Running;

/// <summary>One of several parts of a study, each run by its own process. <paramref name="Number"/> counts from 1.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MostShards = 10_000;

    // A cut moves by at most this share of a shard to keep the cases on the same eddies together.
    private const double Leeway = 0.125;

    /// <summary>Reads "I/N"; null for anything else.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MostShards
            ? new(number, count)
            : null;

    /// <summary>
    /// Splits jobs, ordered by wind, into parts of about equal cost. The split depends on the study alone, so every node finds the same.
    /// </summary>
    public static ArraySegment<Job>[] Split(Job[] jobs, JobCosts costs, int count)
    {
        var before = new double[jobs.Length + 1];
        for (int i = 0; i < jobs.Length; i++)
        {
            bool shared = i > 0 && jobs[i].SharesField(jobs[i - 1]);
            before[i + 1] = before[i] + costs.SolverSeconds(jobs[i]) + (shared ? 0 : costs.FieldSeconds(jobs[i]));
        }

        int[] familyStarts = Starts(jobs, (a, b) => a.SharesFamily(b)), fieldStarts = Starts(jobs, (a, b) => a.SharesField(b));
        int[] everyJob = Starts(jobs, (_, _) => false);
        double share = before[^1] / count;
        var parts = new ArraySegment<Job>[count];
        for (int part = 0, start = 0; part < count; part++)
        {
            double ideal = (part + 1) * share;
            int end = Nearest(familyStarts, Leeway) ?? Nearest(fieldStarts, 0.5) ?? Nearest(everyJob, double.PositiveInfinity)!.Value;
            end = part == count - 1 ? jobs.Length : Math.Max(start, end);
            parts[part] = new(jobs, start, end - start);
            start = end;

            int? Nearest(int[] cuts, double leeway)
            {
                int above = Array.BinarySearch(cuts, -1, Comparer<int>.Create((cut, _) => before[cut].CompareTo(ideal)));
                above = Math.Min(above < 0 ? ~above : above, cuts.Length - 1);
                int below = Math.Max(above - 1, 0);
                int nearest = ideal - before[cuts[below]] <= before[cuts[above]] - ideal ? cuts[below] : cuts[above];
                return Math.Abs(before[nearest] - ideal) <= leeway * share ? nearest : null;
            }
        }

        return parts;
    }

    public override string ToString() => $"{Number}/{Count}";

    private static int[] Starts(Job[] jobs, Func<Job, Job, bool> together) =>
        [.. Enumerable.Range(0, jobs.Length + 1).Where(i => i == 0 || i == jobs.Length || !together(jobs[i - 1], jobs[i]))];
}
