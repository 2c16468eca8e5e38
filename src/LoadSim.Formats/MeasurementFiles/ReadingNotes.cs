namespace LoadSim.Formats.MeasurementFiles;

/// <summary>What was assumed or passed over. A thousand files with the same quirk make one note.</summary>
internal sealed class ReadingNotes
{
    private readonly OrderedDictionary<string, (string First, int More)> notes = [];

    public IReadOnlyList<string> Lines =>
        [.. notes.Values.Select(
            note => note.More == 0 ? note.First : $"{note.First} (And in {note.More} more {(note.More == 1 ? "file" : "files")}.)")];

    public void Add(string note) => notes.TryAdd(note, (note, 0));

    /// <summary>Keeps the first note on a topic, and counts the others.</summary>
    public void Add(string topic, string file, string note) =>
        notes[topic] = notes.TryGetValue(topic, out var known) ? (known.First, known.More + 1) : ($"{Path.GetFileName(file)}: {note}", 0);
}
