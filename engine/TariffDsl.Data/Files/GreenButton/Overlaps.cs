namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// Sees that no time is counted twice in one column of one usage point. Readings of one length must not overlap;
/// longer ones, such as days beside quarter hours, give way to shorter ones.
/// </summary>
internal sealed class Overlaps(Action<Diagnostic> report)
{
    private const int Hour = 3600;
    private const int MostReported = 10;

    private List<Placed> _kept = [];
    private int _reported;

    public void Resolve(IEnumerable<Strand> strands)
    {
        foreach (var layer in strands.GroupBy(UsualLength).OrderBy(layer => layer.Key))
        {
            var amounts = WithoutClashes(InOrder(layer.SelectMany(PlacedIn)));
            _kept = _kept.Count == 0 ? amounts : InOrder(_kept.Concat(Uncovered(amounts)));
        }
    }

    /// <summary>Days count as one length, and so do billing periods.</summary>
    private static int UsualLength(Strand strand)
    {
        List<int> lengths = [.. strand.All.Select(amount => amount.Seconds).Order()];
        return lengths[lengths.Count / 2] switch
        {
            > 25 * Hour => int.MaxValue,
            >= 23 * Hour => 24 * Hour,
            var seconds => seconds,
        };
    }

    private static IEnumerable<Placed> PlacedIn(Strand strand) =>
        strand.All.Select((amount, place) => new Placed(strand, place, amount));

    private static List<Placed> InOrder(IEnumerable<Placed> amounts) => [.. amounts.OrderBy(one => one.Amount.Start)];

    private List<Placed> WithoutClashes(List<Placed> amounts)
    {
        var sound = new List<Placed>(amounts.Count);
        for (var i = 0; i < amounts.Count; i++)
        {
            var one = amounts[i];
            if (one.Amount.Seconds == 0)
            {
                var twin = amounts.Skip(i + 1).Take(1).Where(next => next.Amount.Start == one.Amount.Start);
                Refuse(
                    one,
                    GreenButtonProblems.NoLength(one.At, one.Amount, twin.Select(next => next.At).FirstOrDefault())
                );
            }
            else if (sound is [.., var last] && one.Amount.Start < last.Amount.End)
            {
                Refuse(one, GreenButtonProblems.Overlap(one.At, one.Amount, last.At, last.Amount));
            }
            else
            {
                sound.Add(one);
            }
        }

        return sound;
    }

    private void Refuse(Placed one, Diagnostic problem)
    {
        one.Strand.LeftOut.Add(one.Place);
        if (_reported++ < MostReported)
        {
            report(problem);
        }
    }

    private List<Placed> Uncovered(List<Placed> longer)
    {
        var uncovered = new List<Placed>();
        var agreeing = new List<Placed>();
        var differing = new List<Cover>();
        var first = 0;
        foreach (var one in longer)
        {
            while (first < _kept.Count && _kept[first].Amount.End <= one.Amount.Start)
            {
                first++;
            }

            var cover = CoverOf(one, first);
            if (cover.Count == 0)
            {
                uncovered.Add(one);
                continue;
            }

            one.Strand.LeftOut.Add(one.Place);
            if (cover.Agrees)
            {
                agreeing.Add(one);
            }
            else
            {
                differing.Add(cover);
            }
        }

        Report(agreeing, differing);
        return uncovered;
    }

    private Cover CoverOf(Placed longer, int first)
    {
        var shorter = _kept.Skip(first).TakeWhile(one => one.Amount.Start < longer.Amount.End).ToList();
        return new Cover(longer, shorter.Count, shorter.Sum(one => one.Amount.Value));
    }

    private void Report(List<Placed> agreeing, List<Cover> differing)
    {
        if (agreeing is [var first, ..])
        {
            report(GreenButtonProblems.GivenTwice(first.At, first.Strand.Column, agreeing.Count));
        }

        if (differing is [var (longer, _, sum), ..])
        {
            report(GreenButtonProblems.TotalsDiffer(longer.Strand, longer.Amount, sum, differing.Count));
        }
    }

    private readonly record struct Placed(Strand Strand, int Place, Amount Amount)
    {
        public SourceLocation At => Strand.At(Amount);
    }

    /// <summary>The shorter readings in the time of a longer one.</summary>
    private sealed record Cover(Placed Longer, int Count, decimal Sum)
    {
        public bool Agrees => Sum == Longer.Amount.Value;
    }
}
