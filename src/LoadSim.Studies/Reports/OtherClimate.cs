using LoadSim.Climate;
using LoadSim.Formats;
using LoadSim.Studies.Analysis;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Reports;

/// <summary>A climate that takes the place of a finished study's own. It changes the weights of the runs, and none of the runs.</summary>
/// <param name="Climate">With the study's own wind speeds or stabilities where the file has none.</param>
/// <param name="Name">The file, without its folder.</param>
/// <param name="Warnings">What was kept from the study, and what cannot change without simulating.</param>
internal sealed record OtherClimate(SiteClimate Climate, string Name, IReadOnlyList<string> Warnings)
{
    public static OtherClimate Read(string path, ResultStore store)
    {
        var (given, own, name) = (ClimateFile.Read(path), StudySummary.OwnClimate(store), Path.GetFileName(path));
        var climate = given with { Wind = given.Wind ?? own.Wind, Stability = given.Stability ?? own.Stability };
        if (climate.Wind is null)
        {
            throw new InputException(path, "neither this file nor the study has wind speeds to weigh the runs by", key: "wind");
        }

        bool otherAir = (given.Surface.Roughness is not null && given.Surface != own.Surface)
            || (given.Turbulence ?? own.Turbulence) != own.Turbulence;
        string?[] warnings =
        [
            given.Wind is null ? $"{name} has no 'wind', so the study's own is used" : null,
            given.Stability is null && own.Stability is not null ? $"{name} has no 'stability', so the study's own is used" : null,
            otherAir ? $"{name} has its own surface or turbulence, but the stored runs keep the study's: only their weights change" : null,
            ClimateFile.HeightWarning(given, store.Study.Turbine.HubHeight),
        ];
        return new(climate, name, [.. warnings.OfType<string>()]);
    }
}
