using LoadSim.Formats;
using LoadSim.Formats.Turbines;
using LoadSim.Studies.Running;

namespace LoadSim.Studies;

/// <summary>A turbine under its own controller, read and checked.</summary>
public sealed class WindTurbine
{
    private WindTurbine(string reference, LoadedTurbine loaded)
    {
        var figures = StudyDescriber.Describe(loaded.Turbine);
        (Reference, Name, Warnings) = (reference, figures.Name, loaded.Warnings);
        (HubHeight, RotorDiameter, RatedPower) = (figures.HubHeight, 2 * figures.RotorRadius, figures.RatedPower);
        (CutInSpeed, RatedWindSpeed, CutOutSpeed) = (figures.CutIn, figures.Rated, figures.CutOut);
    }

    /// <summary>As its file gives it.</summary>
    public string Name { get; }

    /// <summary>Above the ground or sea, m.</summary>
    public double HubHeight { get; }

    /// <summary>Without cone, m.</summary>
    public double RotorDiameter { get; }

    /// <summary>Electrical, W.</summary>
    public double RatedPower { get; }

    /// <summary>The least wind of production, m/s.</summary>
    public double CutInSpeed { get; }

    /// <summary>The least wind that gives <see cref="RatedPower"/>, m/s.</summary>
    public double RatedWindSpeed { get; }

    /// <summary>The greatest wind of production, m/s.</summary>
    public double CutOutSpeed { get; }

    /// <summary>What its files ask for and LoadSim does not model, or had to estimate.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The value of a case file's <c>turbine</c> key that means this turbine, from any folder.</summary>
    internal string Reference { get; }

    /// <summary>Reads a turbine.</summary>
    /// <param name="nameOrPath">A shipped turbine such as <c>nrel-5mw</c>, a turbine file, an OpenFAST deck or a windIO file.</param>
    /// <exception cref="InputException">There is no such turbine, or its files are wrong.</exception>
    public static WindTurbine Load(string nameOrPath)
    {
        ArgumentException.ThrowIfNullOrEmpty(nameOrPath);
        return new(ShippedTurbines.Find(nameOrPath) ?? Path.GetFullPath(nameOrPath), TurbineSource.Load(nameOrPath).With(null));
    }
}
