using LoadSim.Atmosphere;
using LoadSim.Numerics;
using LoadSim.Numerics.Fourier;
using LoadSim.Simulation;
using LoadSim.Turbines;
using LoadSim.Turbulence;
using LoadSim.Turbulence.Boxes;
using LoadSim.Turbulence.Levels;

namespace LoadSim.Studies.Winds;

/// <summary>What a case's turbulence depends on beside its own key.</summary>
/// <param name="Turbine">Its envelope gives the class and category where the set names none.</param>
/// <param name="Mean">The solved profile.</param>
/// <param name="Settings">The length of the run.</param>
internal sealed record WindContext(Turbine Turbine, MeanWind Mean, SimulationSettings Settings)
{
    public int Seed { get; init; } = 1;

    /// <summary>The Wöhler exponent that a run with equivalent turbulence serves.</summary>
    public double? Exponent { get; init; }

    public GridChoice Grid { get; init; } = GridChoice.Default;

    /// <summary>The climate's fitted constants.</summary>
    public StabilityConstants? Constants { get; init; }

    /// <summary>The hub speed, rid of the last bits that solving a profile leaves, so that all profiles share their eddies.</summary>
    public double Speed => Math.Max(Math.Round(Mean.HubSpeed, 6), 1e-6);
}

/// <summary>A set's <c>turbulence</c>. <see cref="TurbulenceRules"/> reads it.</summary>
internal abstract record TurbulenceChoice
{
    public static TurbulenceChoice None { get; } = new NoTurbulence();

    /// <summary>IEC normal turbulence of category B.</summary>
    public static TurbulenceChoice Default { get; } = new SpectralChoice(_ => new IecNormalLevel(Iec.Categories["B"]));

    public bool IsNone => this is NoTurbulence;
    public bool UsesStability { get; init; }

    /// <summary>Whether a case runs once for each Wöhler exponent.</summary>
    public bool IsEquivalent { get; init; }

    /// <summary>Whether each component meets its σ exactly at the hub.</summary>
    public bool Rescale { get; init; }

    /// <summary>Null without turbulence. It generates nothing yet.</summary>
    /// <exception cref="ModelRangeException">The level or the grid does not suit this case.</exception>
    public abstract CaseWind? For(WindContext context);

    private sealed record NoTurbulence : TurbulenceChoice
    {
        public override CaseWind? For(WindContext context) => null;
    }
}

/// <summary>A set's <c>coherence</c>. Without a length it takes the standard's for the hub height.</summary>
internal sealed record CoherenceChoice(double Decay = Coherence.StandardDecay, double? Length = null, bool U = true, bool V = false, bool W = false)
{
    public (Coherence? U, Coherence? V, Coherence? W) For(double hubHeight)
    {
        var coherence = new Coherence(Decay, Length ?? (8.1 * Iec.TurbulenceScale(hubHeight)));
        return (U ? coherence : null, V ? coherence : null, W ? coherence : null);
    }
}

/// <summary>Turbulence from one-point spectra and a coherence.</summary>
internal sealed record SpectralChoice(Func<WindContext, TurbulenceLevel> Level) : TurbulenceChoice
{
    public Spectrum Spectrum { get; init; } = Spectrum.Kaimal;
    public CoherenceChoice Coherence { get; init; } = new();
    public bool VariesWithHeight { get; init; }

    public override CaseWind For(WindContext context)
    {
        var level = Level(context);
        var hub = level.At(context.Mean);
        var grid = context.Grid.For(context.Turbine, context.Settings, context.Speed);
        RowTurbulence[] rows = VariesWithHeight
            ? [.. Enumerable.Range(0, grid.Rows).Select(row => Relative(level.At(context.Mean, grid.Bottom + (row * grid.RowSpacing))))]
            : [Relative(hub)];
        var factor = IsEquivalent && level is StabilityLevel stability && context.Exponent is { } m
            ? stability.EquivalentFactors(m)
            : (U: 1, V: 1, W: 1);
        var sigma = (hub.U.Sigma * factor.U, hub.V.Sigma * factor.V, hub.W.Sigma * factor.W);
        var eddies = new Eddies(grid, context.Seed, Coherence.For(context.Turbine.HubHeight));
        var recipe = new SpectralRecipe(new SpectralField(eddies, Spectrum, rows));
        return new CaseWind(recipe) { Scale = sigma, TargetSigma = sigma, Rescale = Rescale };

        RowTurbulence Relative(TurbulenceScales at) =>
            new((at.U.Sigma / hub.U.Sigma, at.V.Sigma / hub.V.Sigma, at.W.Sigma / hub.W.Sigma), (at.U.Length, at.V.Length, at.W.Length));
    }
}

/// <summary>A von Kármán or Mann box, whose unfiltered σu is the level's.</summary>
internal sealed record BoxChoice(Func<WindContext, TurbulenceLevel> Level, double Gamma) : TurbulenceChoice
{
    public const int MostPoints = 1024;

    /// <summary>l, m; null for 0.8 Λ.</summary>
    public double? LengthScale { get; init; }

    public int? Points { get; init; }
    public double Cutoff { get; init; } = double.PositiveInfinity;
    public bool ScalesEnergy { get; init; }

    public override CaseWind For(WindContext context)
    {
        // A box holds no eddies finer than its spacing, so its default grid is the finest that suits a full batch.
        var choice = context.Grid with { Points = context.Grid.Points ?? GridChoice.MostDefaultPoints };
        var grid = choice.For(context.Turbine, context.Settings, context.Speed);
        double length = LengthScale ?? (0.8 * Iec.TurbulenceScale(context.Turbine.HubHeight));
        var box = new TurbulenceBox(grid, context.Seed, BoxPoints(grid), length, new SpectralTensor((float)Gamma))
        {
            Cutoff = Cutoff,
            Cylinder = ScalesEnergy ? new SweptCylinder(context.Turbine.TipRadius, context.Settings.Transient, context.Settings.Duration) : null,
        };
        double isotropic = Level(context).At(context.Mean).U.Sigma / (Gamma == 0 ? 1 : Math.Sqrt(box.Tensor.Variances().U));
        var (u, v, w) = box.Variances;
        return new CaseWind(new BoxRecipe(box))
        {
            Scale = (isotropic, isotropic, isotropic),
            TargetSigma = (isotropic * Math.Sqrt(u), isotropic * Math.Sqrt(v), isotropic * Math.Sqrt(w)),
            Rescale = Rescale,
        };
    }

    /// <summary>Twice the grid by default, so that opposite tips do not meet the same eddy round the periodic box.</summary>
    private int BoxPoints(WindGrid grid)
    {
        int points = Points ?? WideFft.FastLength(Math.Max(2 * grid.Columns, 8));
        return points < grid.Columns ? throw new ModelRangeException("box_points", $"must be at least the grid's {grid.Columns} points") : points;
    }
}
