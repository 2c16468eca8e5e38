using LoadSim.Formats.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace LoadSim.Formats.Yaml;

/// <summary>Reads YAML into a tree of located values, within the limits on size, nesting and aliases.</summary>
internal sealed class YamlFile
{
    private const string MergeKey = "<<";

    private readonly string file;
    private readonly Parser parser;
    private readonly Dictionary<string, YamlNode> anchors = [];
    private int values;
    private int aliases;

    private YamlFile(string file, string text) => (this.file, parser) = (file, new Parser(new StringReader(text)));

    public static YamlNode Read(string path) => Parse(TextFile.Read(path, Limits.YamlBytes), path);

    /// <summary>Reads text that stands for the file <paramref name="file"/>, in messages and for relative paths.</summary>
    public static YamlNode Parse(string text, string file)
    {
        var reader = new YamlFile(file, text);
        try
        {
            return reader.Document();
        }
        catch (Exception e) when (
            e is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // The scanner reports some malformed text through general exceptions, which carry no position.
            long line = (e as YamlException)?.Start.Line ?? reader.parser.Current?.End.Line ?? 1;
            throw TypingMistakes.Explain(file, text, (int)line, e is YamlException ? e.Message : "a bracket or quote is not closed");
        }
    }

    private YamlNode Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException(file, "the file is empty");
        }

        var root = Node("", null, 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (Node("", null, 0) is not YamlScalar { IsEmpty: true })
            {
                throw new InputException(file, "a second YAML document starts here, and only one is allowed", (int)next.Start.Line);
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlNode Node(string key, int? keyLine, int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        int line = keyLine ?? (int)start.Start.Line;
        Count(line, depth);
        YamlNode node = start switch
        {
            Scalar scalar => new YamlScalar(file, line, key, scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart list => List(list, key, line, depth),
            MappingStart mapping => Mapping(mapping, key, line, depth),
            AnchorAlias alias => Alias(alias.Value.Value, key, line, depth),
            _ => throw new InputException(file, "a value is missing", line),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = node;
        }

        return node;
    }

    private YamlList List(SequenceStart start, string key, int line, int depth)
    {
        var items = new List<YamlNode>();
        var list = new YamlList(file, line, key, items);
        var commas = start.Style == SequenceStyle.Flow ? new DecimalCommas() : null;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            commas?.Add(parser.Current);
            items.Add(Node(key, null, depth + 1));
        }

        return commas?.InList() is { } number ? throw list.Error(DecimalCommas.ListMessage(number)) : list;
    }

    private YamlMapping Mapping(MappingStart start, string key, int line, int depth)
    {
        var mapping = new YamlMapping(file, line, key, []);
        (ParsingEvent? Event, YamlNode? Node) last = default;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            if (!parser.TryConsume<Scalar>(out var name))
            {
                throw (mapping with { Line = (int)parser.Current!.Start.Line }).Error("a key must be plain text");
            }

            if (name.Value.Length > Limits.YamlKeyLength)
            {
                throw new InputException(file, $"a key is longer than the limit of {Limits.YamlKeyLength} characters", (int)name.Start.Line);
            }

            if (name.Value.StartsWith('\u00a0'))
            {
                throw new InputException(file, TypingMistakes.NonBreakingSpace, (int)name.Start.Line);
            }

            parser.Accept<ParsingEvent>(out var first);
            var value = Node(Join(key, name.Value), (int)name.Start.Line, depth + 1);
            if (start.Style == MappingStyle.Flow && value is YamlScalar { IsEmpty: true }
                && DecimalCommas.Joined(last.Event, name) is { } number)
            {
                throw last.Node!.Error(DecimalCommas.Message(number));
            }

            if (!mapping.Entries.TryAdd(name.Value, value))
            {
                throw value.Error($"duplicate key: it already stands on line {mapping.Entries[name.Value].Line}");
            }

            last = (first, value);
        }

        Merge(mapping, depth);
        return mapping;
    }

    // "<<: *anchor" takes over the keys that the mapping does not give itself.
    private void Merge(YamlMapping mapping, int depth)
    {
        if (!mapping.Entries.Remove(MergeKey, out var merged))
        {
            return;
        }

        foreach (var source in (merged as YamlList)?.Items ?? [merged])
        {
            foreach (var (name, value) in (source as YamlMapping ?? throw source.Error("only a mapping can be merged")).Entries)
            {
                mapping.Entries.TryAdd(name, Copy(value, Join(mapping.Key, name), mapping.Line, depth + 1));
            }
        }
    }

    private YamlNode Alias(string name, string key, int line, int depth)
    {
        if (++aliases > Limits.YamlAliases)
        {
            throw new InputException(file, $"there are more aliases than the limit of {Limits.YamlAliases:N0}", line);
        }

        return anchors.TryGetValue(name, out var node)
            ? Copy(node, key, line, depth) with { Line = line }
            : throw new InputException(file, $"the alias *{name} has no anchor before it. Put text that starts with * in quotes", line);
    }

    private YamlNode Copy(YamlNode node, string key, int line, int depth)
    {
        Count(line, depth);
        return node switch
        {
            YamlList list => list with { Key = key, Items = [.. list.Items.Select(item => Copy(item, key, line, depth + 1))] },
            YamlMapping mapping => mapping with
            {
                Key = key,
                Entries = new(mapping.Entries.Select(e => KeyValuePair.Create(e.Key, Copy(e.Value, Join(key, e.Key), line, depth + 1)))),
            },
            _ => node with { Key = key },
        };
    }

    private void Count(int line, int depth)
    {
        if (depth > Limits.YamlDepth)
        {
            throw new InputException(file, $"the nesting is deeper than the limit of {Limits.YamlDepth} levels", line);
        }

        if (++values > Limits.YamlValues)
        {
            string counted = aliases > 0 ? ", with its aliases written out," : "";
            throw new InputException(file, $"the file{counted} holds more than the limit of {Limits.YamlValues:N0} values", line);
        }
    }

    // Every value keeps its key, so a long one is cut: aliases would otherwise multiply it.
    private static string Join(string key, string name) =>
        key.Length == 0 ? name : key.Length + name.Length > Limits.YamlKeyLength ? key : $"{key}.{name}";
}
