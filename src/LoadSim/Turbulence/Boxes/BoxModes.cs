using System.Numerics;
using System.Runtime.CompilerServices;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using LoadSim.Turbulence.Synthesis;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Turbulence.Boxes;

/// <summary>Sums a box's modes across the flow, one frequency in each lane, which leaves only the transform in time.</summary>
/// <remarks>
/// At low frequencies the sheared tensor peaks within one cell of the k1 axis, and a single sample of it gives w far too much energy.
/// There the cells round the axis are replaced by many smaller ones, whose modes are summed directly.
/// </remarks>
internal sealed unsafe class BoxModes
{
    /// <summary>Cells on each side of the axis that are replaced, and the cells that replace a whole side.</summary>
    private const int CoarseCells = 2, FineCells = 32;

    private readonly PlaneTransform _u = new(), _v = new(), _w = new();
    private readonly AlignedBuffer<WideComplex> _fine = new();

    public void Sum(TurbulenceBox box, PhaseTable phases, Amplitudes amplitudes)
    {
        var grid = box.Grid;
        int frequencies = (int)Math.Min(grid.Steps / 2, Math.Floor(box.Cutoff / box.LowestWaveNumber) + 1);
        phases.Begin(new RandomPhases(grid.AdvectionSpeed, box.Seed), grid, frequencies);
        amplitudes.Begin(1, grid.Steps / 2);
        for (int first = 0; first < phases.Stored; first += Wide.Count)
        {
            var slice = new Slice(box, phases.Random, first);
            SumCoarse(slice, box.Points, grid.Columns);
            if (slice.IsRefined)
            {
                AddFine(slice, grid);
            }

            for (int component = 0; component < 3; component++)
            {
                Wide amplitude = RootMeanSquare(Plane(component), grid.Columns);
                phases.Store(component, first, Plane(component), 1f / Max(amplitude, 1e-20f));
                for (int k = Math.Max(first, 1); k < Math.Min(first + Wide.Count, frequencies); k++)
                {
                    // Twice, for the mode at −k.
                    amplitudes[0, component][k] = 2 * amplitude[k - first];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Wide RootMeanSquare(PlaneTransform plane, int points)
    {
        Wide sum = Wide.Zero;
        for (int column = 0; column < points; column++)
        {
            for (int row = 0; row < points; row++)
            {
                var value = plane[row, column];
                sum += Fma(value.Re, value.Re, value.Im * value.Im);
            }
        }

        return Sqrt(sum * (1f / (points * points)));
    }

    /// <summary>The middle and width of a fine cell. They are even in asinh(k/k1), so narrowest where the peak is.</summary>
    private static (Wide Middle, Wide Width) FineCell(int cell, Wide k1, float coarseWidth)
    {
        Wide scale = Abs(k1), edge = (CoarseCells + 0.5f) * coarseWidth / scale;
        Wide step = Log(edge + Sqrt(Fma(edge, edge, 1f))) * (2f / FineCells);
        return (At(cell + 0.5f), At(cell + 1) - At(cell));

        Wide At(float position) => (Exp(step * (position - (FineCells / 2))) - Exp(step * ((FineCells / 2) - position))) * scale * 0.5f;
    }

    private static WideComplex Wave(Wide angle)
    {
        var (sin, cos) = SinCos(angle);
        return new WideComplex(cos, sin);
    }

    private PlaneTransform Plane(int component) => component switch { 0 => _u, 1 => _v, _ => _w };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumCoarse(in Slice slice, int size, int kept)
    {
        ReadOnlySpan<PlaneTransform> planes = [_u, _v, _w];
        foreach (var plane in planes)
        {
            plane.Begin(size, kept);
        }

        var area = new Wide(slice.Step2 * slice.Step3);
        for (int row = 0; row < size; row++)
        {
            int m3 = row < (size + 1) / 2 ? row : row - size;
            bool filtered = Math.Abs(m3 * slice.Step3) > slice.Cutoff;
            for (int column = 0; column < size && !filtered; column++)
            {
                int m2 = column < (size + 1) / 2 ? column : column - size;
                bool replaced = slice.IsRefined && Math.Abs(m2) <= CoarseCells && Math.Abs(m3) <= CoarseCells;
                Wide k2 = new(m2 * slice.Step2), k3 = new(m3 * slice.Step3);
                slice.Draw((m3 << 12) + m2, k2, k3, replaced ? Wide.Zero : area, out _u.Input(column), out _v.Input(column), out _w.Input(column));
            }

            foreach (var plane in planes)
            {
                plane.EndRow(row, filtered);
            }
        }

        foreach (var plane in planes)
        {
            plane.Finish();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFine(in Slice slice, WindGrid grid)
    {
        const int FirstMode = 1 << 26;
        int points = grid.Columns;
        WideComplex* sums = _fine.Reserve((FineCells + 4) * points), waves3 = sums + (3 * points), waves2 = waves3 + points;
        Span<(Wide Middle, Wide Width)> cells2 = stackalloc (Wide, Wide)[FineCells];
        for (int cell = 0; cell < FineCells; cell++)
        {
            cells2[cell] = FineCell(cell, slice.K1, slice.Step2);
            FillWaves(waves2 + (cell * points), points, cells2[cell].Middle * (float)(grid.ColumnSpacing / slice.LengthScale));
        }

        for (int cell3 = 0; cell3 < FineCells; cell3++)
        {
            var (k3, height) = FineCell(cell3, slice.K1, slice.Step3);
            new Span<WideComplex>(sums, 3 * points).Clear();
            for (int cell2 = 0; cell2 < FineCells; cell2++)
            {
                var (k2, width) = cells2[cell2];
                slice.Draw(FirstMode + (cell3 * FineCells) + cell2, k2, k3, width * height, out var u, out var v, out var w);
                AddWave(sums, waves2 + (cell2 * points), points, u);
                AddWave(sums + points, waves2 + (cell2 * points), points, v);
                AddWave(sums + (2 * points), waves2 + (cell2 * points), points, w);
            }

            FillWaves(waves3, points, k3 * (float)(grid.RowSpacing / slice.LengthScale));
            for (int line = 0; line < 3 * points; line++)
            {
                AddWave(Plane(line / points).Column(line % points), waves3, points, sums[line]);
            }
        }
    }

    private static void FillWaves(WideComplex* waves, int count, Wide anglePerPoint)
    {
        for (int point = 0; point < count; point++)
        {
            waves[point] = Wave(anglePerPoint * point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddWave(WideComplex* sums, WideComplex* wave, int count, WideComplex amplitude)
    {
        for (int point = 0; point < count; point++)
        {
            sums[point] += wave[point] * amplitude;
        }
    }

    /// <summary>The modes of one vector of frequencies, with wave numbers in units of 1/l.</summary>
    private readonly struct Slice
    {
        private readonly SpectralTensor _tensor;
        private readonly RandomPhases _random;
        private readonly WideInt _frequencies;
        private readonly float _step1;

        public Slice(TurbulenceBox box, RandomPhases random, int first)
        {
            (_tensor, _random, LengthScale) = (box.Tensor, random, box.LengthScale);
            WideInt numbers = WideInt.Indices + new WideInt(first);
            _frequencies = random.Frequency(numbers);
            _step1 = (float)(box.LowestWaveNumber * LengthScale);
            Step2 = (float)(Math.Tau * LengthScale / (box.Points * box.Grid.ColumnSpacing));
            Step3 = (float)(Math.Tau * LengthScale / (box.Points * box.Grid.RowSpacing));
            Cutoff = (float)(box.Cutoff * LengthScale);
            IsRefined = first / PhaseTable.Group * PhaseTable.Group * _step1 < 2 * Math.Max(Step2, Step3);

            // The box moves towards +x, so a positive frequency is a negative k1. The mean's lane is a dummy.
            K1 = Max(Vector.ConvertToSingle(numbers), 1f) * -_step1;
        }

        public Wide K1 { get; }
        public float Step2 { get; }
        public float Step3 { get; }
        public float Cutoff { get; }
        public double LengthScale { get; }
        public bool IsRefined { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Draw(int number, Wide k2, Wide k3, Wide area, out WideComplex u, out WideComplex v, out WideComplex w)
        {
            Wide volume = Select(Above(Fma(K1, K1, Fma(k2, k2, k3 * k3)), Cutoff * Cutoff), Wide.Zero, area * _step1);
            var mode = _tensor.At(K1, k2, k3, volume);
            var n1 = RandomPhases.Draw(_random.Source(3 * number), _frequencies);
            var n2 = RandomPhases.Draw(_random.Source((3 * number) + 1), _frequencies);
            var n3 = RandomPhases.Draw(_random.Source((3 * number) + 2), _frequencies);
            var real = mode.Velocity(n1.Re, n2.Re, n3.Re);
            var imaginary = mode.Velocity(n1.Im, n2.Im, n3.Im);
            u = new WideComplex(real.U, imaginary.U);
            v = new WideComplex(real.V, imaginary.V);
            w = new WideComplex(real.W, imaginary.W);
        }
    }
}
