namespace TariffDsl.Diagnostics;

/// <summary>
/// Keeps what was lately read from short texts, which versions of a section and packs of one kind repeat.
/// Its size is fixed: a new text takes the place of an old one. Safe on any thread.
/// </summary>
/// <param name="read">Must depend on the text alone, and give something that never changes.</param>
internal sealed class RecentTexts<T>(Func<string, T> read)
    where T : class?
{
    private const int Places = 2048;
    private const int LongestText = 400;

    private readonly Reading?[] _readings = new Reading?[Places];

    public T Read(string text)
    {
        if (text.Length > LongestText)
        {
            return read(text);
        }

        ref var place = ref _readings[(uint)text.GetHashCode(StringComparison.Ordinal) % Places];
        var reading = Volatile.Read(ref place);
        if (reading?.Text != text)
        {
            reading = new Reading(text, read(text));
            Volatile.Write(ref place, reading);
        }

        return reading.Result;
    }

    private sealed record Reading(string Text, T Result);
}
