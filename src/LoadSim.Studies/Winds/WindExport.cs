using LoadSim.Formats;
using LoadSim.Formats.Wind;
using LoadSim.Studies.CaseFiles;
using LoadSim.Turbulence;

namespace LoadSim.Studies.Winds;

/// <summary>One case's wind file. The standard deviations are at the hub, in m/s, and null without turbulence.</summary>
internal sealed record ExportedWind(LoadCase Case, string Path, (double U, double V, double W)? AchievedSigma);

/// <summary>Writes the wind of each case to FOLDER/SET/CASE, and simulates nothing.</summary>
internal static class WindExport
{
    /// <summary>A steady wind's file lasts this much longer than the run, in s, so that a gust's end does not wrap round to its start.</summary>
    private const double SteadyMargin = 10;

    /// <summary>Writes each file as it is enumerated.</summary>
    public static IEnumerable<ExportedWind> Write(Study study, IReadOnlyList<LoadSet> sets, string folder, WindFormat format)
    {
        RequireRoom(sets.SelectMany(set => set.Cases), folder, format);
        var inputs = study.Inputs.Where(input => input.Role == WindFileChoice.Role).ToList();
        var maker = new FieldMaker();
        foreach (var loadCase in sets.SelectMany(set => set.Cases))
        {
            string root = Path.Combine(folder, loadCase.Set.FolderName, loadCase.Name);
            RefuseToReplace(inputs, root);
            double hubHeight = loadCase.Turbine.Model.HubHeight;
            var field = loadCase.Wind is { } wind ? maker.Make(wind.Field) : null;
            var realised = field is null ? null : loadCase.Wind?.Realise(field, hubHeight, loadCase.Settings);
            var planes = WholeWind.Of(loadCase.ToSimulation(field, realised?.Scale).Inflow, GridOf(loadCase), hubHeight);
            yield return new ExportedWind(loadCase, WindWriters.Write(format, root, planes), realised?.AchievedSigma);
        }
    }

    private static WindGrid GridOf(LoadCase loadCase)
    {
        var longer = loadCase.Settings with { Duration = loadCase.Settings.Duration + SteadyMargin };
        return loadCase.Wind?.Field.Grid ?? new GridChoice(GridChoice.FewestDefaultPoints).For(loadCase.Turbine.Model, longer, loadCase.WindSpeed);
    }

    /// <summary>A study may replay files that an earlier export put in this very folder.</summary>
    private static void RefuseToReplace(List<StudyInput> inputs, string root)
    {
        foreach (var input in inputs.Where(input => input.Name.StartsWith(Path.GetFileName(root), StringComparison.Ordinal)))
        {
            string path = Path.Combine(Path.GetDirectoryName(root)!, input.Name);
            if (File.Exists(path) && Formats.Text.InputFile.Hash(path) == input.Sha256)
            {
                throw new InputException(path, "the case file reads this wind file, and it would be replaced. Write to another folder");
            }
        }
    }

    private static void RequireRoom(IEnumerable<LoadCase> cases, string folder, WindFormat format)
    {
        var directory = Directory.CreateDirectory(folder);
        double needed = cases.Sum(loadCase => (double)FieldSize.Bytes(GridOf(loadCase))) * (format == WindFormat.Mann ? 2 : 1);
        double free = new DriveInfo(directory.FullName).AvailableFreeSpace;
        if (needed > free)
        {
            throw new InputException(
                folder, $"the wind files would take {needed / 1e9:0.#} GB, and {free / 1e9:0.#} GB are free. Write fewer cases");
        }
    }
}
