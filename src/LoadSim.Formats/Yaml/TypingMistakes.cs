namespace LoadSim.Formats.Yaml;

/// <summary>Names the usual causes of text that is not YAML.</summary>
internal static class TypingMistakes
{
    public const string NonBreakingSpace =
        "the line is indented with a non-breaking space, as text copied from a page may be. Use ordinary spaces";

    public static InputException Explain(string file, string text, int line, string parserMessage)
    {
        int number = 0;
        foreach (var content in text.AsSpan().EnumerateLines())
        {
            var indent = content[..^content.TrimStart(" \t\u00a0-").Length];
            bool holdsValue = content.Trim() is not ([] or ['#', ..]);
            number++;
            if (holdsValue && indent.Contains('\t'))
            {
                return new InputException(file, "the line is indented with a tab. YAML allows only spaces there", number);
            }

            if (holdsValue && indent.Contains('\u00a0'))
            {
                return new InputException(file, NonBreakingSpace, number);
            }

            if (holdsValue && content.Contains(":\u00a0", StringComparison.Ordinal))
            {
                return new InputException(file, "a non-breaking space follows the colon. Use an ordinary space", number);
            }

            if (content.StartsWith("```"))
            {
                return new InputException(file, "this is a Markdown fence, and no part of the YAML. Delete the line", number);
            }

            if (number == line && content.Contains('"') && content.Contains('\\'))
            {
                return new InputException(file, "a backslash in double quotes starts an escape. Use single quotes, or none", number);
            }

            // The parser may blame the value before the line at fault, and for a tab the start of the whole block.
            if (number > line && holdsValue && !parserMessage.Contains("tab", StringComparison.Ordinal))
            {
                break;
            }
        }

        return text.Contains('\0', StringComparison.Ordinal)
            ? new InputException(file, "this is a binary file, and YAML text is needed")
            : new InputException(file, $"this is not valid YAML; check the indentation, colons and brackets. {parserMessage}", line);
    }
}
