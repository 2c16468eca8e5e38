using System.CommandLine;
using System.Globalization;

namespace LoadSim.Cli.Shell;

/// <summary>Arguments and options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    private const int MostThreads = 1024;

    public static Argument<string> CaseFile() => PathArgument("CASES.yaml", "The case file");

    public static Argument<string> ResultFolder(string name = "DIR") => PathArgument(name, "A folder that 'loadsim run' wrote");

    /// <summary>A file or folder. An empty name, which an unset shell variable gives, is refused.</summary>
    public static Argument<string> PathArgument(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{name} is empty; give a path.");
            }
        });
        return argument;
    }

    /// <inheritdoc cref="PathArgument"/>
    public static Option<string> PathOption(string name, string valueName, string description, bool required = false)
    {
        var option = new Option<string>(name) { Description = description, HelpName = valueName, Required = required };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{name} is empty; give a path.");
            }
        });
        return option;
    }

    public static Option<string> Out(string description, bool required = true) => PathOption("--out", "DIR", description, required);

    /// <summary>Null when not given.</summary>
    public static Option<int?> Threads() =>
        Count("--threads", "How many threads to use; by default, as many as the job was granted", MostThreads);

    /// <summary>A whole number from 1 to <paramref name="most"/>; null when not given.</summary>
    public static Option<int?> Count(string name, string description, int most) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= most)
            {
                return count;
            }

            result.AddError($"{name}: '{text}' is not a whole number from 1 to {most}.");
            return null;
        },
    };
}
