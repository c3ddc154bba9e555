using TariffDsl.Data;

namespace TariffDsl.Import.Records;

/// <summary>Turns a failure to read one file into a problem, so that the other files are still read.</summary>
internal static class Guarded
{
    public static IEnumerable<FoundRecord> Read(string name, Func<IEnumerable<FoundRecord>> read)
    {
        using var steps = Deferred(read).GetEnumerator();
        Diagnostic? problem;
        while (TryStep(name, steps, out problem))
        {
            yield return steps.Current;
        }

        if (problem is not null)
        {
            yield return FoundRecord.Of(problem);
        }
    }

    private static IEnumerable<FoundRecord> Deferred(Func<IEnumerable<FoundRecord>> read)
    {
        foreach (var found in read())
        {
            yield return found;
        }
    }

    private static bool TryStep(string name, IEnumerator<FoundRecord> steps, out Diagnostic? problem)
    {
        problem = null;
        try
        {
            return steps.MoveNext();
        }
        catch (TariffException failure)
        {
            problem = failure.Diagnostics[0];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            problem = DataProblems.Unreadable(name, failure.Message);
        }

        return false;
    }
}
