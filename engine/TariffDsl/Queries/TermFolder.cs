namespace TariffDsl.Queries;

/// <summary>Keeps the few terms of a long sum that are worth showing, and the count and total of the rest.</summary>
/// <param name="most">How many terms to keep if none is in focus.</param>
/// <param name="rank">What makes a term worth showing: its size for a sum, its smallness for a minimum.</param>
internal sealed class TermFolder(int most, Func<decimal, decimal> rank)
{
    private const int MostInFocus = 50;

    private readonly List<Term> _largest = [];
    private readonly List<Term> _inFocus = [];

    public int Count { get; private set; }

    public decimal Total { get; private set; }

    /// <summary>Counts a term, and says whether it is worth the cost of describing.</summary>
    public bool Offer(decimal value, bool isInFocus)
    {
        Count++;
        Total += value;
        return isInFocus ? Wants(_inFocus, MostInFocus, value) : Wants(_largest, most, value);
    }

    /// <summary>Keeps the term that was just offered.</summary>
    public void Keep(decimal value, bool isInFocus, Func<Explanation> explain)
    {
        var terms = isInFocus ? _inFocus : _largest;
        var limit = isInFocus ? MostInFocus : most;
        terms.Insert(terms.FindLastIndex(term => rank(term.Value) >= rank(value)) + 1, new Term(value, explain));
        terms.RemoveRange(Math.Min(limit, terms.Count), Math.Max(0, terms.Count - limit));
    }

    public Explanation.Breakdown Fold(string? working, bool addsUp = true)
    {
        var shown = _inFocus.Count > 0 ? _inFocus : _largest;
        var parts = shown.ConvertAll(term => term.Explain());
        parts.ForEach(part => part.IsInFocus |= shown == _inFocus);
        return new Explanation.Breakdown(
            working,
            parts,
            Count - shown.Count,
            addsUp ? Total - shown.Sum(term => term.Value) : null
        );
    }

    private bool Wants(List<Term> terms, int limit, decimal value) =>
        terms.Count < limit || rank(value) > rank(terms[^1].Value);

    private sealed record Term(decimal Value, Func<Explanation> Explain);
}
