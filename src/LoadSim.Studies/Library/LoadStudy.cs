using LoadSim.Formats;
using LoadSim.Studies.CaseFiles;
using LoadSim.Studies.Running;

namespace LoadSim.Studies;

/// <summary>A turbine and its sets of load cases, checked and ready to run.</summary>
public sealed class LoadStudy
{
    // Stands for the case file, in messages and in the report, when there is none.
    private const string Unnamed = "cases.yaml";

    private readonly Study study;

    private LoadStudy(Study study) => this.study = study;

    /// <summary>How many cases the sets expand to.</summary>
    public int CaseCount => study.CaseCount;

    /// <summary>What the inputs ask for and LoadSim does not model, or had to estimate.</summary>
    public IReadOnlyList<string> Warnings => study.Warnings;

    /// <summary>Reads a case file.</summary>
    /// <exception cref="InputException">The file, or one that it names, is missing or wrong.</exception>
    public static LoadStudy FromFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new(CaseFile.Read(path));
    }

    /// <summary>Reads the text of a case file. Its paths are relative to the working folder.</summary>
    /// <exception cref="InputException">The text, or a file that it names, is wrong.</exception>
    public static LoadStudy FromText(string yaml)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return new(CaseFile.Parse(yaml.ReplaceLineEndings("\n"), Unnamed));
    }

    /// <summary>Builds a study in code. Paths are relative to the working folder.</summary>
    /// <param name="turbine">The turbine of every set.</param>
    /// <param name="sets">The keys of each set, as under <c>sets</c> in a case file.</param>
    /// <param name="settings">The case file's other keys, such as <c>climate</c> and <c>simulation</c>.</param>
    /// <exception cref="InputException">A key or a value is wrong.</exception>
    public static LoadStudy Create(WindTurbine turbine, IEnumerable<CaseKeys> sets, CaseKeys? settings = null)
    {
        ArgumentNullException.ThrowIfNull(turbine);
        ArgumentNullException.ThrowIfNull(sets);
        string[] lines =
        [
            $"turbine: {CaseKeys.Write(turbine.Reference)}",
            .. settings?.Lines() ?? [],
            "sets:",
            .. sets.Select(set => $"  - {CaseKeys.Write(set)}"),
        ];
        return FromText(string.Join('\n', lines) + "\n");
    }

    /// <summary>
    /// Does what <c>loadsim run</c> does: simulates whatever the folder does not hold yet, then writes its tables and report.
    /// A case that fails throws nothing; <see cref="StudyResults.IsComplete"/> tells.
    /// </summary>
    /// <param name="folder">The result folder, which is made if needed.</param>
    /// <param name="threads">By default, as many as the process was granted. The results do not depend on it.</param>
    /// <param name="progress">Told whenever results have been stored.</param>
    /// <param name="cancellationToken">Stops the run. What has finished stays stored, and the next run does the rest.</param>
    /// <exception cref="InputException">The folder is in use, or holds files that a run would write over.</exception>
    /// <exception cref="IOException">The folder cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public Task<StudyResults> RunAsync(
        string folder, int? threads = null, IProgress<RunProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        var settings = new RunSettings { Folder = Path.GetFullPath(folder), Threads = threads };
        return Task.Factory.StartNew(
            () => new StudyResults(
                settings.Folder, StudyRunner.Run(study, settings, progress is null ? null : progress.Report, cancellationToken).Summary!),
            cancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }
}
