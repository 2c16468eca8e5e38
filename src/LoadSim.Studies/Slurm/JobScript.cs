namespace LoadSim.Studies.Slurm;

/// <summary>The shell scripts that Slurm runs. Every path stands in single quotes, inside which the shell reads nothing.</summary>
internal static class JobScript
{
    public static string ForShards(IEnumerable<string> program, string caseFile, string folder, int shards) =>
        Script("one shard of a study", $"{Words([.. program, "run", caseFile, "--out", folder, "--shard"])} \"$SLURM_ARRAY_TASK_ID/{shards}\"");

    public static string ForMerge(IEnumerable<string> program, string folder) =>
        Script("the merge of a study", Words([.. program, "merge", folder]));

    /// <summary>Rising numbers as sbatch takes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers
        .Select((number, i) => (Number: number, Run: number - i))
        .GroupBy(item => item.Run, item => item.Number)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private static string Script(string purpose, string command) => $"#!/bin/sh\n# Written by 'loadsim submit': {purpose}.\nexec {command}\n";

    private static string Words(IEnumerable<string> words) => string.Join(' ', words.Select(word => $"'{word.Replace("'", @"'\''")}'"));
}
