using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Sums and the like, and the indexes that their loops bring into scope.
internal sealed partial class FormulaBinder
{
    private const string RankedUsage = FormulaGrammar.RankedAggregate + "(n, value for index)";

    private BoundExpression BindAggregate(AggregateSyntax syntax)
    {
        if (Operations.AggregationNamed(syntax.Name.Text) is not { } kind)
        {
            var name = syntax.Name;
            var known = Operations.AggregationNames;
            return Fail(syntax, BindingProblems.UnknownName(At(name).Span, name.Text, known, "aggregate"));
        }

        if (kind == Aggregation.NthGreatest && syntax.Rank is null)
        {
            return Fail(syntax, BindingProblems.WrongArguments(At(syntax.Name).Span, syntax.Name.Text, RankedUsage));
        }

        var rank = syntax.Rank is null ? null : BindRank(syntax.Rank);
        var outer = _scope.Count;
        var result = BindLoopsAndBody(syntax, kind, rank, outer);
        _scope.RemoveRange(outer, _scope.Count - outer);
        return result;
    }

    private BoundExpression BindRank(ExpressionSyntax syntax)
    {
        var rank = BindAs(syntax, BoundType.Number);
        var isNoRank = rank switch
        {
            BoundNumber number => number.Value < 1 || !decimal.IsInteger(number.Value),
            _ => rank is BoundNegation { Operand: BoundNumber },
        };
        return isNoRank ? Fail(syntax, WordProblems.NoSuchRank(rank.Place.Span)) : rank;
    }

    private BoundExpression BindLoopsAndBody(AggregateSyntax syntax, Aggregation kind, BoundExpression? rank, int outer)
    {
        var members = new List<Variable>();
        var times = new List<TimeLoop>();
        if (!syntax.Loops.All(loop => BindLoop(loop, outer, members, times)))
        {
            return new BoundError(At(syntax));
        }

        var body = kind == Aggregation.Count ? BindAny(syntax.Body) : BindAs(syntax.Body, BoundType.Number);
        var filter = syntax.Where is null ? null : BindAs(syntax.Where, BoundType.Condition);
        return new BoundAggregate(At(syntax), kind, body, members, times, filter) { Rank = rank };
    }

    private bool BindLoop(LoopSyntax loop, int outer, List<Variable> members, List<TimeLoop> times)
    {
        var name = loop.Variable.Text;
        var place = At(loop.Variable);
        if (_pack.Find(name) is not null || _scope.Skip(outer).Any(variable => variable.Name == name))
        {
            _problems.Add(BindingProblems.Reserved(place.Span, name, "in use here"));
            return false;
        }

        if (DimensionOf(loop) is { } dimension)
        {
            var member = NewVariable(name, BoundType.Member(dimension));
            members.Add(member);
            _scope.Add(member);
            return true;
        }

        if (BindTimeLoop(loop, place) is not { } time)
        {
            return false;
        }

        times.Add(time);
        _scope.Add(time.Variable);
        return true;
    }

    private Dimension? DimensionOf(LoopSyntax loop) =>
        loop switch
        {
            { From: null } => _pack.DimensionIndexed(loop.Variable.Text),
            { From: NameSyntax { Indexes: [] } set, To: null } => _pack.DimensionNamed(set.Name.Text),
            _ => null,
        };

    private TimeLoop? BindTimeLoop(LoopSyntax loop, Place place)
    {
        var name = loop.Variable.Text;
        var lettered = _pack.Times.FromLetter(name is "m" or "q" or "y" ? name.ToUpperInvariant() : name);
        if (lettered is null && loop.To is null)
        {
            _problems.Add(UnknownRange(loop, place));
            return null;
        }

        if (loop.From is null && _time.Name == "")
        {
            _problems.Add(BindingProblems.IndexNotInScope(place.Span, name, isTime: true));
            return null;
        }

        var from = loop.From is null ? new BoundVariable(place, _time) : BindEnd(loop.From, lettered);
        var to = loop.To is null ? from : BindEnd(loop.To, lettered);
        if (IsBroken(from) || IsBroken(to))
        {
            return null;
        }

        var grain = lettered ?? from.Type.Grain;
        if (new[] { from, to }.FirstOrDefault(end => !grain.NestsIn(end.Type.Grain)) is { } misfit)
        {
            _problems.Add(BindingProblems.DoesNotNest(misfit.Place.Span, grain, misfit.Type.Grain));
            return null;
        }

        return new TimeLoop(NewVariable(name, BoundType.Time(grain)), from, to);
    }

    /// <summary>The problem with a loop that runs over neither a dimension nor a time.</summary>
    private Diagnostic UnknownRange(LoopSyntax loop, Place place)
    {
        if (loop.From is NameSyntax { Indexes: [] } set && FindIndex(set.Name.Text, place) is null)
        {
            var known = _pack.Dimensions.Select(dimension => dimension.Name);
            return BindingProblems.UnknownName(At(set).Span, set.Name.Text, known, "dimension");
        }

        return BindingProblems.UnknownIndex(place.Span, loop.Variable.Text, _pack);
    }

    private BoundExpression BindEnd(ExpressionSyntax syntax, Grain? grain)
    {
        var end = grain == Grain.Year ? AsYear(BindAny(syntax)) : BindAny(syntax);
        return end.Type.Kind is TypeKind.Time or TypeKind.Error
            ? end
            : Fail(syntax, BindingProblems.WrongType(end.Place.Span, "a time", end.Type));
    }
}
