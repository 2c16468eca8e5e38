namespace LoadSim.Studies.Reports;

internal sealed record StudySummary(bool HasFailures);

internal static class ResultWriter
{
    public static StudySummary Write(Store.ResultStore store, string folder) => throw new NotImplementedException($"{store}{folder}");
}
