using LoadSim.Turbulence;
using LoadSim.Turbulence.Boxes;
using LoadSim.Turbulence.Synthesis;
using static System.FormattableString;

namespace LoadSim.Studies.Winds;

/// <summary>A field made from one-point spectra and a coherence.</summary>
internal sealed class SpectralRecipe(SpectralField field) : FieldRecipe(
    field.Eddies.Grid,
    $"{Describe(field.Eddies.Grid, field.Eddies.Seed)} coherence {Describe(field.Eddies.Coherence)}",
    $"{field.Spectrum.Name} {string.Join(' ', field.Rows.Select(row => Invariant($"{row.Level}{row.Length}")))}")
{
    public override WindField Make(Synthesiser synthesiser, short[] storage) => synthesiser.Make(field, storage);

    private static string Describe((Coherence? U, Coherence? V, Coherence? W) all) =>
        Invariant($"{all.U?.Decay}/{all.U?.Length} {all.V?.Decay}/{all.V?.Length} {all.W?.Decay}/{all.W?.Length}");
}

/// <summary>A von Kármán or Mann box. Boxes share no work, so each is a family of its own.</summary>
internal sealed class BoxRecipe(TurbulenceBox box) : FieldRecipe(
    box.Grid,
    Invariant($"{Describe(box.Grid, box.Seed)} box {box.Points} l={box.LengthScale} gamma={box.Tensor.Gamma} k0={box.Cutoff}"),
    Invariant($"cylinder {box.Cylinder?.Radius} {box.Cylinder?.Start} {box.Cylinder?.Duration}"))
{
    public override WindField Make(Synthesiser synthesiser, short[] storage) => synthesiser.Make(box, storage);
}
