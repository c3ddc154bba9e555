namespace TariffDsl.Compilation;

/// <summary>Keeps the greatest few of the terms that it is given. Equal terms count separately.</summary>
internal sealed class Ranking(int rank)
{
    private readonly PriorityQueue<decimal, decimal> _greatest = new();

    public int Rank => rank;

    /// <summary>How many terms are kept: the rank, once there have been that many.</summary>
    public int Count => _greatest.Count;

    /// <summary>The term of that rank; null if there have been too few.</summary>
    public decimal? Result => Count == rank ? _greatest.Peek() : null;

    public void Add(decimal term)
    {
        if (Count < rank)
        {
            _greatest.Enqueue(term, term);
        }
        else
        {
            _greatest.EnqueueDequeue(term, term);
        }
    }
}
