using LoadSim.Numerics;
using LoadSim.Turbulence.Boxes;

namespace LoadSim.Turbulence.Synthesis;

/// <summary>Generates fields on one thread. It keeps its work space, and the correlated phases of the last field.</summary>
internal sealed class Synthesiser
{
    private readonly PhaseTable _phases = new();
    private readonly Amplitudes _amplitudes = new();
    private readonly CirculantEmbedding _embedding = new();
    private readonly BoxModes _modes = new();
    private readonly TimeTransform _transform = new();
    private Eddies? _correlated;

    public WindField Make(SpectralField field, short[]? storage = null)
    {
        var grid = field.Eddies.Grid;
        if (field.Eddies != _correlated)
        {
            Correlate(field.Eddies);
        }

        _amplitudes.Begin(field.Rows.Count, grid.Steps / 2);
        for (int row = 0; row < field.Rows.Count; row++)
        {
            var (level, length) = field.Rows[row];
            FillAmplitudes(_amplitudes[row, 0], field, level.U, length.U);
            FillAmplitudes(_amplitudes[row, 1], field, level.V, length.V);
            FillAmplitudes(_amplitudes[row, 2], field, level.W, length.W);
        }

        return _transform.Run(grid, _phases, _amplitudes, storage);
    }

    public WindField Make(TurbulenceBox box, short[]? storage = null)
    {
        _correlated = null;
        _modes.Sum(box, _phases, _amplitudes);
        var field = _transform.Run(box.Grid, _phases, _amplitudes, storage);
        return box.Cylinder is { } cylinder ? cylinder.Scale(field, box.Energy) : field;
    }

    /// <summary>Fills the phase table, up to the frequency where neighbours become independent.</summary>
    public void Correlate(Eddies eddies)
    {
        _correlated = null;
        var grid = eddies.Grid;
        Coherence?[] coherences = [eddies.Coherence.U, eddies.Coherence.V, eddies.Coherence.W];
        _phases.Begin(new RandomPhases(grid.AdvectionSpeed, eddies.Seed), grid, coherences.Max(CoherentFrequencies));
        _phases.FillIndependent();
        Span<float> rates = stackalloc float[Wide.Count];
        foreach (var coherence in coherences.OfType<Coherence>().Distinct())
        {
            for (int first = 0, end = CoherentFrequencies(coherence); first < end; first += Wide.Count)
            {
                for (int lane = 0; lane < Wide.Count; lane++)
                {
                    rates[lane] = (float)Rate(coherence, first + lane);
                }

                int size = CirculantEmbedding.SizeFor(grid, Rate(coherence, first / PhaseTable.Group * PhaseTable.Group));
                _embedding.Factorise(grid, size, new Wide(rates));
                for (int component = 0; component < 3; component++)
                {
                    if (coherences[component] == coherence)
                    {
                        var plane = _embedding.Draw(_phases.Random, component, WideInt.Indices + new WideInt(first));
                        _phases.Store(component, first, plane, Wide.One);
                    }
                }
            }
        }

        _correlated = eddies;

        double Rate(Coherence coherence, int k) => coherence.Rate(k / grid.Period, grid.AdvectionSpeed);

        int CoherentFrequencies(Coherence? coherence)
        {
            int count = 0;
            while (coherence is not null && count < grid.Steps / 2 && !CirculantEmbedding.IsIndependent(grid, Rate(coherence, count)))
            {
                count += PhaseTable.Group;
            }

            return count;
        }
    }

    /// <summary>A cosine of amplitude √(2 S Δf) carries the variance of its frequency band.</summary>
    private static void FillAmplitudes(Span<float> amplitudes, SpectralField field, double level, double length)
    {
        var grid = field.Eddies.Grid;
        double band = 1 / grid.Period, timeScale = length / grid.AdvectionSpeed;
        for (int k = 1; k < amplitudes.Length; k++)
        {
            amplitudes[k] = (float)(level * Math.Sqrt(2 * field.Spectrum.Density(k * band, timeScale) * band));
        }
    }
}
