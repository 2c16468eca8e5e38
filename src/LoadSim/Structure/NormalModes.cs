using MathNet.Numerics.LinearAlgebra;

namespace LoadSim.Structure;

/// <summary>A mode of unit modal mass, as weights of the shapes it is made of. Its stiffness is then ω².</summary>
internal sealed record NormalMode(double[] Weights, double Stiffness, double Damping = 0)
{
    public bool Locked => Stiffness == 0;

    /// <summary>Hz.</summary>
    public double Frequency => Math.Sqrt(Stiffness) / Math.Tau;
}

internal static class NormalModes
{
    /// <summary>Solves K v = ω² M v, lowest mode first. It factors K, so the low modes are the accurate ones.</summary>
    public static NormalMode[] Of(Matrix<double> mass, Matrix<double> stiffness)
    {
        Matrix<double> inverse = stiffness.Cholesky().Factor.Inverse();
        Matrix<double> flexibility = inverse * mass * inverse.Transpose();
        var eigen = ((flexibility + flexibility.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        return [.. Enumerable.Range(0, mass.RowCount).Reverse().Select(i =>
        {
            double omegaSquared = 1 / eigen.EigenValues[i].Real;
            return new NormalMode(
                [.. inverse.TransposeThisAndMultiply(eigen.EigenVectors.Column(i)) * Math.Sqrt(omegaSquared)], omegaSquared);
        })];
    }

    /// <summary>
    /// Mixes the free shapes so that neither mass nor stiffness couples them. Mode i is the one that shape i dominates;
    /// a locked shape gives a mode of zeros.
    /// </summary>
    public static NormalMode[] Uncouple(Matrix<double> mass, Matrix<double> stiffness, Matrix<double> damping, params bool[] locked)
    {
        int[] free = [.. Enumerable.Range(0, locked.Length).Where(i => !locked[i])];
        NormalMode[] result = [.. locked.Select(_ => new NormalMode(new double[locked.Length], 0))];
        if (free.Length == 0)
        {
            return result;
        }

        Matrix<double> pick = Matrix<double>.Build.Dense(locked.Length, free.Length, (i, j) => free[j] == i ? 1 : 0);
        foreach (NormalMode mode in Of(pick.Transpose() * mass * pick, pick.Transpose() * stiffness * pick))
        {
            Vector<double> weights = pick * Vector<double>.Build.Dense(mode.Weights);
            int slot = free.Where(i => result[i].Locked).MaxBy(i => weights[i] * weights[i] * mass[i, i]);
            result[slot] = new NormalMode([.. weights * Math.CopySign(1, weights[slot])], mode.Stiffness, weights * (damping * weights));
        }

        return result;
    }
}
