using System.Runtime.CompilerServices;

namespace TariffDsl.Evaluation;

/// <summary>
/// Tries to work something out by columns. A failure is dropped here, to be met again in the cell that it belongs to,
/// so that messages come from one place.
/// </summary>
internal static class ColumnAttempt
{
    // Each attempt that a failure passes through does its work again by cells, so few may wait for one another.
    private const int Deepest = 32;

    [ThreadStatic]
    private static int _depth;

    public static bool HasRoom => _depth < Deepest && RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static T? Run<T>(Func<T?> work)
        where T : class
    {
        _depth++;
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is CellException or ArithmeticException)
        {
            return null;
        }
        finally
        {
            _depth--;
        }
    }
}
