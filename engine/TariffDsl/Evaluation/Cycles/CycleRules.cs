using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>What a pack's formulas assume of the billing period, and of other parties.</summary>
internal sealed class CycleRules
{
    private readonly BoundPack _pack;
    private readonly List<ExpressionDefinition> _formulas;
    private readonly HashSet<Symbol> _readingPeriod;
    private readonly HashSet<Symbol> _readingOthers;

    public CycleRules(BoundPack pack)
    {
        _pack = pack;
        _formulas = [.. pack.Definitions.OfType<ExpressionDefinition>()];
        _readingPeriod = WithReaders(_formulas.Where(rule => NamesPeriod(rule.Formula)));
        _readingOthers = WithReaders(_formulas.Where(rule => NamesOthers(rule.Formula)));
        PartiesStandAlone =
            _readingOthers.Count == 0
            && pack.Lines.TrueForAll(line => line.Recovers is null)
            && !pack.Dimensions.Any(MembersComeFromAllParties);
    }

    /// <summary>Whether each party's figures come out the same without the other parties' rows.</summary>
    public bool PartiesStandAlone { get; }

    /// <summary>Whether a name's values for one party draw on another's.</summary>
    public bool ReadsOthers(Symbol symbol) => _readingOthers.Contains(symbol);

    /// <summary>Whether a name's values depend on where billing periods start and end.</summary>
    public bool ReadsPeriod(Symbol symbol) => symbol.Grain == Grain.Period || _readingPeriod.Contains(symbol);

    public bool ReadsPeriod(BoundFormula formula) =>
        NamesPeriod(formula) || formula.Uses.Any(use => ReadsPeriod(use.Symbol));

    /// <summary>The first part of a formula that takes one billing period to be every party's; null if none.</summary>
    public BoundExpression? SharedPeriodIn(BoundFormula formula) =>
        formula
            .Body.Descendants()
            .Find(node =>
                node switch
                {
                    BoundAggregate aggregate => LoopsOverParties(aggregate) && IsOverPeriod(aggregate, formula),
                    BoundReference reference => IsOthers(reference, formula)
                        ? IsOfPeriod(reference)
                        : IsTotal(reference),
                    _ => false,
                }
            );

    private static bool NamesPeriod(BoundFormula formula) =>
        formula.Time.Type.Grain == Grain.Period
        || formula.Body.Descendants().Exists(node => node.Type == BoundType.Time(Grain.Period))
        || formula.Uses.Any(use => use is BoundBilled || use.Symbol.Grain == Grain.Period);

    private static bool IsReadForPeriod(BoundReference reference) =>
        reference.Symbol.Grain is not null && reference.Time.Type.Grain == Grain.Period;

    private bool IsOfPeriod(BoundReference reference) =>
        reference is BoundBilled || IsReadForPeriod(reference) || ReadsPeriod(reference.Symbol);

    // An hourly total of the market, added up over the period. One that is per period is refused where it is defined.
    private bool IsTotal(BoundReference reference) =>
        IsReadForPeriod(reference)
        && reference.AddsUpOverTime
        && _readingOthers.Contains(reference.Symbol)
        && !reference.Symbol.Dimensions.Contains(_pack.Party);

    // With no time of its own, a loop in a formula per period is over the parties of that period.
    private static bool IsOverPeriod(BoundAggregate aggregate, BoundFormula formula)
    {
        var uses = aggregate.Descendants().OfType<BoundUse>();
        var isTimeless = uses.All(use => use.Symbol.Grain is null);
        return aggregate.Times.Any(loop => loop.From.Type.Grain == Grain.Period || loop.To.Type.Grain == Grain.Period)
            || (isTimeless && formula.Time.Type.Grain == Grain.Period);
    }

    private bool LoopsOverParties(BoundAggregate aggregate) =>
        aggregate.Members.Any(member => member.Type.Dimension == _pack.Party);

    private bool IsOthers(BoundReference reference, BoundFormula formula) =>
        reference.Members.Any(index => index.Type.Dimension == _pack.Party && !IsOwn(index, formula));

    private static bool IsOwn(BoundExpression index, BoundFormula formula) =>
        index is BoundVariable own && formula.Members.Contains(own.Variable);

    private bool NamesOthers(BoundFormula formula) =>
        formula
            .Body.Descendants()
            .Exists(node =>
                node switch
                {
                    BoundAggregate aggregate => LoopsOverParties(aggregate),
                    BoundReference reference => IsOthers(reference, formula),
                    BoundAttribute read => read.Attribute.Owner == _pack.Party && !IsOwn(read.Target, formula),
                    _ => false,
                }
            );

    // A meter or a zone exists once any party has a row for it, which matters to what counts them or bills each.
    private bool MembersComeFromAllParties(Dimension dimension)
    {
        if (dimension == _pack.Party || dimension.FixedMembers is not null)
        {
            return false;
        }

        var withParty = _pack.Symbols.Where(symbol => HasBoth(symbol, dimension)).ToList();
        var isNamedByParties =
            withParty.Count > 0 || _pack.Party.Attributes.Any(attribute => attribute.Type.Dimension == dimension);
        var isCounted = _pack.Symbols.Any(symbol => PeriodSupports.FindCounted(symbol).Contains(dimension));
        return isNamedByParties && (isCounted || withParty.Exists(symbol => !symbol.IsSparse));
    }

    private bool HasBoth(Symbol symbol, Dimension dimension) =>
        symbol.Dimensions.Contains(dimension) && symbol.Dimensions.Contains(_pack.Party);

    private HashSet<Symbol> WithReaders(IEnumerable<ExpressionDefinition> rules)
    {
        var readers = _formulas
            .SelectMany(rule => rule.Uses.Select(use => new { Read = use.Symbol, Reader = rule.Symbol }))
            .ToLookup(use => use.Read, use => use.Reader);
        var found = new HashSet<Symbol>();
        var pending = new Queue<Symbol>(rules.Select(rule => rule.Symbol));
        while (pending.TryDequeue(out var symbol))
        {
            foreach (var reader in found.Add(symbol) ? readers[symbol] : [])
            {
                pending.Enqueue(reader);
            }
        }

        return found;
    }
}
