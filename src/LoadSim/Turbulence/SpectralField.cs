namespace LoadSim.Turbulence;

/// <summary>What decides the eddies of a spectral field. Fields on the same eddies differ only in the energy of each frequency.</summary>
/// <param name="Grid">As many rows as columns. Its advection speed is the mean speed at the hub.</param>
/// <param name="Seed">The seed number.</param>
/// <param name="Coherence">Of u, v and w; null where the points are independent.</param>
internal sealed record Eddies(WindGrid Grid, int Seed, (Coherence? U, Coherence? V, Coherence? W) Coherence);

/// <summary>The turbulence at one height.</summary>
/// <param name="Level">σ as a multiple of the hub's.</param>
/// <param name="Length">The length scales, m.</param>
internal readonly record struct RowTurbulence((double U, double V, double W) Level, (double U, double V, double W) Length);

/// <summary>A field from one-point spectra and a coherence (Veers 1988), in units of each component's σ at the hub.</summary>
/// <param name="Eddies">The grid and the correlated phases.</param>
/// <param name="Spectrum">The shape of all three spectra.</param>
/// <param name="Rows">One for each row of the grid, or one for all.</param>
internal sealed record SpectralField(Eddies Eddies, Spectrum Spectrum, IReadOnlyList<RowTurbulence> Rows);
