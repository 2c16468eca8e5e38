namespace LoadSim.Numerics;

/// <summary>A model was given values outside its range. Whoever read them adds the file and line.</summary>
/// <param name="parameter">The key that the user would change.</param>
/// <param name="message">What is wrong and what is allowed.</param>
internal sealed class ModelRangeException(string parameter, string message) : Exception(message)
{
    public string Parameter { get; } = parameter;
}
