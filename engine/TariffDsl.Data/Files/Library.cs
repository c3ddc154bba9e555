namespace TariffDsl.Data.Files;

/// <summary>
/// Calls into a file-format library. On a damaged file those throw exceptions of any type, which all mean the same to a
/// user.
/// </summary>
internal static class Library
{
    public static T Call<T>(string file, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception failure) when (failure is not (TariffException or OperationCanceledException))
        {
            throw new TariffException(DataProblems.Damaged(file, failure.Message));
        }
    }

    /// <summary>Guards each step through a sequence, but not what the caller does between steps.</summary>
    public static IEnumerable<T> Each<T>(string file, IEnumerable<T> items)
    {
        using var steps = items.GetEnumerator();
        Func<bool> step = steps.MoveNext;
        while (Call(file, step))
        {
            yield return steps.Current;
        }
    }
}
