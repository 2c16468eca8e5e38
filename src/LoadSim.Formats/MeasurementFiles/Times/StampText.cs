using System.Runtime.CompilerServices;

namespace LoadSim.Formats.MeasurementFiles.Times;

/// <summary>
/// Reads a date and time in any usual spelling. <see cref="DateTime.Parse(string)"/> would settle 01/02/2024 by the culture, and fill in
/// a missing year from today's; here the order stays open until the file has shown it.
/// </summary>
internal ref struct StampText(ReadOnlySpan<char> text)
{
    private static readonly string[][] Months =
    [
        ["january", "januar", "januari", "janvier", "enero"], ["february", "februar", "februari", "février", "febrero"],
        ["march", "märz", "mrz", "maart", "mrt", "mars", "marzo"], ["april", "avril", "abril"], ["may", "mai", "mei", "maj", "mayo"],
        ["june", "juni", "juin", "junio"], ["july", "juli", "juillet", "julio"], ["august", "augustus", "août", "agosto"],
        ["september", "septembre", "septiembre"], ["october", "oktober", "octobre", "octubre"], ["november", "novembre", "noviembre"],
        ["december", "dezember", "décembre", "diciembre"],
    ];

    private static readonly string[][] Weekdays = [["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]];

    private ReadOnlySpan<char> rest = text.Trim();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> text, out WrittenStamp stamp)
    {
        var reader = new StampText(text);
        bool timeFirst = text.IndexOf(':') is 1 or 2 && char.IsAsciiDigit(text[0]);
        var time = timeFirst ? reader.Time() : null;
        if (!reader.Date(out stamp) || (timeFirst && time is null))
        {
            return false;
        }

        reader.rest = reader.rest.TrimStart(" ,Tt_-:");
        if (!timeFirst && reader.rest is [>= '0' and <= '9', ..] && (time = reader.Time()) is null)
        {
            return false;
        }

        stamp = stamp with { Time = time, Offset = reader.rest.IsEmpty ? null : ParseOffset(reader.rest) };
        return reader.rest.IsEmpty || stamp.Offset is not null;
    }

    public static bool IsTimeOfDay(string text)
    {
        var reader = new StampText(text);
        return text.Contains(':') && reader.Time() is not null && (reader.rest.IsEmpty || ParseOffset(reader.rest) is not null);
    }

    /// <summary>Reads Z, UTC, +01:00, -0700, UTC+1 or GMT-5:00; null for anything else.</summary>
    public static TimeSpan? ParseOffset(ReadOnlySpan<char> text)
    {
        var reader = new StampText(text);
        bool named = reader.Skip("utc") || reader.Skip("gmt") || reader.Skip("z");
        int sign = reader.Skip("+") ? 1 : reader.Skip("-") || reader.Skip("\u2212") ? -1 : 0;
        if (sign == 0)
        {
            return named && reader.rest.IsEmpty ? TimeSpan.Zero : null;
        }

        int digits = reader.Number(out long hours);
        long minutes = 0;
        if (digits is 3 or 4)
        {
            (hours, minutes) = Math.DivRem(hours, 100);
        }
        else if (digits is not (1 or 2) || (reader.Skip(":") && reader.Number(out minutes) != 2))
        {
            return null;
        }

        return reader.rest.IsEmpty && minutes < 60 && 60 * hours + minutes <= 14 * 60
            ? TimeSpan.FromMinutes(sign * (60 * hours + minutes))
            : null;
    }

    private bool Date(out WrittenStamp stamp)
    {
        stamp = default;
        Span<int> numbers = stackalloc int[3];
        int named = -1;
        bool yearLeads = false, dots = false;
        for (int found = 0; found < 3;)
        {
            dots |= found == 1 && rest is ['.', ..];
            rest = rest.TrimStart(found == 0 ? " ," : " ,-/._");
            if (rest is [>= '0' and <= '9', ..])
            {
                if (found == 0 && rest.IndexOfAnyExceptInRange('0', '9') is < 0 or >= 8 && rest.Length >= 8)
                {
                    stamp = new(Digits(4), Digits(2), Digits(2), DateOrder.YearFirst, null, null);
                    return true;
                }

                int digits = Number(out long number);
                if (digits is 3 or > 4 || (digits == 4 && (found == 1 || yearLeads)))
                {
                    return false;
                }

                yearLeads |= found == 0 && digits == 4;
                numbers[found++] = (int)number;
            }
            else if (Word() is { Length: >= 3 } word && named < 0 && found < 2)
            {
                if (Find(Months, word) is >= 0 and var month)
                {
                    numbers[named = found++] = month + 1;
                }
                else if (found > 0 || Find(Weekdays, word) < 0)
                {
                    return false;
                }
            }
            else
            {
                return false;
            }
        }

        DateOrder? order = yearLeads ? DateOrder.YearFirst
            : named == 0 ? DateOrder.MonthFirst
            : named == 1 || (dots && numbers[2] >= 100) ? DateOrder.DayFirst
            : null;
        stamp = new(numbers[0], numbers[1], numbers[2], order, null, null);
        return true;
    }

    private TimeSpan? Time()
    {
        int digits = Number(out long hour);
        long minute = 0, second = 0;
        if (digits is 3 or 4)
        {
            (hour, minute) = Math.DivRem(hour, 100);
        }
        else if (digits == 6)
        {
            (hour, minute, second) = (hour / 10_000, hour / 100 % 100, hour % 100);
        }
        else if (digits is 0 or > 2)
        {
            return null;
        }
        else if (rest is [(':' or '.' or '-' or 'h') and var mark, >= '0' and <= '9', ..])
        {
            rest = rest[1..];
            if (Number(out minute) > 2 || (rest is [var again, >= '0' and <= '9', ..] && again == mark && Skip([mark]) && Number(out second) > 2))
            {
                return null;
            }

            digits = 0;
        }

        long ticks = 0;
        if (digits is 0 or 6 && rest is ['.' or ',', >= '0' and <= '9', ..])
        {
            rest = rest[1..];
            for (long unit = TimeSpan.TicksPerSecond / 10; rest is [>= '0' and <= '9', ..]; unit /= 10)
            {
                ticks += unit * Digits(1);
            }
        }

        bool afternoon = Skip("pm") || Skip("p.m.");
        if (afternoon || Skip("am") || Skip("a.m."))
        {
            hour = hour > 12 ? 99 : hour % 12 + (afternoon ? 12 : 0);
        }

        var time = new TimeSpan((int)hour, (int)minute, (int)second) + TimeSpan.FromTicks(ticks);
        return minute < 60 && second <= 60 && time <= TimeSpan.FromDays(1) ? time : null;
    }

    private static int Find(string[][] names, ReadOnlySpan<char> word)
    {
        for (int i = 0; i < names.Length; i++)
        {
            foreach (string name in names[i])
            {
                if (name.AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase))
                {
                    return i;
                }
            }
        }

        return -1;
    }

    private ReadOnlySpan<char> Word()
    {
        int length = 0;
        while (length < rest.Length && char.IsLetter(rest[length]))
        {
            length++;
        }

        var word = rest[..length];
        rest = rest[length..];
        return word;
    }

    private bool Skip(scoped ReadOnlySpan<char> word)
    {
        rest = rest.TrimStart();
        bool found = rest.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        rest = found ? rest[word.Length..] : rest;
        return found;
    }

    /// <summary>Reads a run of digits, and returns how many there were.</summary>
    private int Number(out long number)
    {
        int digits = 0;
        for (number = 0; digits < 10 && rest is [>= '0' and <= '9', ..]; digits++)
        {
            number = 10 * number + Digits(1);
        }

        return digits;
    }

    private int Digits(int count)
    {
        int number = 0;
        foreach (char digit in rest[..count])
        {
            number = 10 * number + digit - '0';
        }

        rest = rest[count..];
        return number;
    }
}
