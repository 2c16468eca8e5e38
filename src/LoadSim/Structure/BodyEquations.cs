using System.Runtime.CompilerServices;
using static LoadSim.Numerics.WideMath;

namespace LoadSim.Structure;

/// <summary>Mass times acceleration equals force, for the freedoms outside the blades. Only the lower triangle is kept.</summary>
internal struct BodyEquations
{
    public PerBody<PerBody<Wide>> Mass;

    /// <summary>The forces, and after <see cref="Solve"/> the accelerations.</summary>
    public PerBody<Wide> Right;

    /// <summary>Gaussian elimination. The brake is dry friction on the last freedom.</summary>
    /// <param name="springs">Says which freedoms are locked.</param>
    /// <param name="brake">The most torque that the brake can give.</param>
    /// <param name="holding">The acceleration that brings the generator to rest.</param>
    [MethodImpl(Kernel)]
    public void Solve(Spring[] springs, Wide brake, Wide holding)
    {
        for (int k = 0; k < Body.Generator; k++)
        {
            Wide pivot = springs[k].Freedom / Mass[k][k], force = Right[k];
            for (int row = Body.Count - 1; row > k; row--)
            {
                ref PerBody<Wide> line = ref Mass[row];
                Wide factor = line[k] * pivot;
                for (int column = k + 1; column <= row; column++)
                {
                    line[column] = Fma(-factor, Mass[column][k], line[column]);
                }

                Right[row] = Fma(-factor, force, Right[row]);
                line[k] = factor;
            }

            Right[k] = force * pivot;
        }

        Wide inertia = Mass[Body.Generator][Body.Generator], torque = Right[Body.Generator];
        Wide friction = Clamp(torque - (inertia * holding), -brake, brake);
        Right[Body.Generator] = (torque - friction) / inertia;
        for (int k = Body.Generator - 1; k >= 0; k--)
        {
            Wide acceleration = Right[k];
            for (int row = Body.Count - 1; row > k; row--)
            {
                acceleration = Fma(-Mass[row][k], Right[row], acceleration);
            }

            Right[k] = acceleration;
        }
    }
}
