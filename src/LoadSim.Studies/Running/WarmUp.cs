using System.Reflection;
using System.Runtime.CompilerServices;
using LoadSim.Simulation;
using LoadSim.Studies.Store;

namespace LoadSim.Studies.Running;

/// <summary>
/// Compiles what a run will need on a processor that would idle while the case file is read. Otherwise every worker would wait for
/// the same compiler at its first batch.
/// </summary>
internal static class WarmUp
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly string[] SolverNamespaces = ["LoadSim.Simulation", "LoadSim.Aerodynamics", "LoadSim.Structure", "LoadSim.Control"];
    private static int begun;

    /// <summary>Returns at once, and does nothing with one processor or a second time.</summary>
    public static void Begin(Grant grant)
    {
        if (grant.Processors > 1 && Interlocked.Exchange(ref begun, 1) == 0)
        {
            _ = Task.Run(Compile);
        }
    }

    private static void Compile()
    {
        _ = (CaseKey.Of(""), StoreJson.Default.StudyRecord, StoreJson.Default.CaseRecord);
        Type[] types =
            [.. typeof(BatchSolver).Assembly.GetTypes().Where(type => SolverNamespaces.Contains(type.Namespace) && !type.IsGenericType)];

        // Code that is compiled before its types are initialised would check for that in every step.
        Array.ForEach(types, type => RuntimeHelpers.RunClassConstructor(type.TypeHandle));
        foreach (var method in types.SelectMany(type => type.GetMethods(Declared)).Where(IsKernel))
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }

    private static bool IsKernel(MethodInfo method) => !method.IsGenericMethod
        && (method.MethodImplementationFlags & (MethodImplAttributes.AggressiveOptimization | MethodImplAttributes.AggressiveInlining))
            == MethodImplAttributes.AggressiveOptimization;
}
