using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LoadSim.Formats;

namespace LoadSim.Tests.Support;

/// <summary>
/// Feeds a reader seeded mutations of a good file. The only outcomes allowed are a result or an <see cref="InputException"/>.
/// LOADSIM_FUZZ_RUNS sets the number of mutations, for a long run by hand.
/// </summary>
internal static partial class Fuzz
{
    private const long AllocationLimit = 1L << 30;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly string[] Words =
    [
        "", "0", "-1", "1", "-0", "0.5", "1e-300", "1e308", "-1e308", "1e999", "NaN", "Infinity", "2147483647", "2147483648", "-2147483648",
        "99999999999999999999", "100000", "1.0D+03", "0,5", "true", "null", "x", "[]", "{}", "[1, 2]", "\"", "'", "*a", "&a", "\t", "\n", "\0",
        ":", ",", "#", "\\", "é", "../", "@",
    ];

    private static readonly int[] Integers =
        [0, -1, 1, 2, 255, 65535, 100_000, int.MaxValue, int.MinValue, 0x7FC00000, 0x7F800000, 0x7F7FFFFF];

    /// <summary>Mutates the file at <paramref name="path"/> in place, calls <paramref name="read"/> each time, and puts it back.</summary>
    public static void File(string path, Action<string> read, int runs = 200)
    {
        runs = int.TryParse(Environment.GetEnvironmentVariable("LOADSIM_FUZZ_RUNS"), CultureInfo.InvariantCulture, out int asked)
            ? asked
            : runs;
        byte[] original = System.IO.File.ReadAllBytes(path);
        read(path);

        int seed = 0;
        var worker = Task.Factory.StartNew(
            () =>
            {
                for (; seed < runs; seed++)
                {
                    System.IO.File.WriteAllBytes(path, Mutate(original, new Random(seed)));
                    ReadOnce(path, read);
                }
            },
            TaskCreationOptions.LongRunning);
        for (int last = -1; Task.WaitAny([worker], Patience) < 0; last = seed)
        {
            if (seed == last)
            {
                Assert.Fail($"Mutation {seed} hangs the reader. It is kept as {Keep(path)}");
            }
        }

        if (worker.Exception?.InnerException is { } crash)
        {
            Assert.Fail($"Mutation {seed} is kept as {Keep(path)} and gives {crash}");
        }

        System.IO.File.WriteAllBytes(path, original);
    }

    private static void ReadOnce(string path, Action<string> read)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            read(path);
        }
        catch (InputException refusal)
        {
            Assert.NotEmpty(refusal.File);
            Assert.NotEmpty(refusal.Cause);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, AllocationLimit);
        }
    }

    private static string Keep(string path)
    {
        string copy = Path.Combine(Path.GetTempPath(), $"loadsim-fuzz-{Path.GetFileName(path)}");
        System.IO.File.Copy(path, copy, overwrite: true);
        return copy;
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        bool binary = original.Contains((byte)0);
        byte[] bytes = original;
        for (int edits = 1 + random.Next(3); edits > 0 && bytes.Length > 0; edits--)
        {
            bytes = binary || random.Next(4) == 0 ? MutateBytes(bytes, random) : MutateText(bytes, random);
        }

        return bytes;
    }

    private static byte[] MutateBytes(byte[] bytes, Random random)
    {
        // Half of the edits fall in the header, where the sizes are.
        int at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Length, 128) : bytes.Length);
        int end = Math.Min(bytes.Length, at + 1 + random.Next(32));
        return random.Next(6) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[at..]],
            3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            _ => [.. bytes[..(at & ~1)], .. BitConverter.GetBytes(Pick(Integers, random)), .. bytes[Math.Min(bytes.Length, (at & ~1) + 4)..]],
        };
    }

    private static byte[] MutateText(byte[] bytes, Random random)
    {
        string text = Encoding.Latin1.GetString(bytes);
        var pieces = (random.Next(4) switch { 0 => Line(), 1 => Word(), _ => Number() }).Matches(text);
        if (pieces.Count == 0)
        {
            return bytes;
        }

        var piece = pieces[random.Next(pieces.Count)];
        string replacement = random.Next(6) switch
        {
            0 => "",
            1 => piece.Value + piece.Value,
            2 => pieces[random.Next(pieces.Count)].Value,
            _ => Pick(Words, random),
        };
        return Encoding.Latin1.GetBytes(text[..piece.Index] + replacement + text[(piece.Index + piece.Length)..]);
    }

    private static T Pick<T>(T[] values, Random random) => values[random.Next(values.Length)];

    [GeneratedRegex(".*\n")]
    private static partial Regex Line();

    [GeneratedRegex(@"[\w.+-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"-?[0-9][0-9.]*([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
