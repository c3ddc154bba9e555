using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Sums and the like, and the indexes that their loops bring into scope.
internal sealed partial class FormulaBinder
{
    private BoundExpression BindAggregate(AggregateSyntax syntax)
    {
        if (Operations.AggregationNamed(syntax.Name.Text) is not { } kind)
        {
            return Fail(
                syntax,
                BindingProblems.UnknownName(
                    At(syntax.Name).Span,
                    syntax.Name.Text,
                    Operations.AggregationNames,
                    "aggregate"
                )
            );
        }

        var (outer, members, times) = (_scope.Count, new List<Variable>(), new List<TimeLoop>());
        BoundExpression result = new BoundError(At(syntax));
        if (syntax.Loops.All(loop => BindLoop(loop, outer, members, times)))
        {
            var body = kind == Aggregation.Count ? BindAny(syntax.Body) : BindAs(syntax.Body, BoundType.Number);
            result = new BoundAggregate(
                At(syntax),
                kind,
                body,
                members,
                times,
                syntax.Where is null ? null : BindAs(syntax.Where, BoundType.Condition)
            );
        }

        _scope.RemoveRange(outer, _scope.Count - outer);
        return result;
    }

    private bool BindLoop(LoopSyntax loop, int outer, List<Variable> members, List<TimeLoop> times)
    {
        var (name, place) = (loop.Variable.Text, At(loop.Variable));
        if (_pack.Find(name) is not null || _scope.Skip(outer).Any(variable => variable.Name == name))
        {
            _problems.Add(BindingProblems.Reserved(place.Span, name, "in use here"));
            return false;
        }

        var dimension = loop switch
        {
            { From: null } => _pack.DimensionIndexed(name),
            { From: NameSyntax { Indexes: [] } set, To: null } => _pack.DimensionNamed(set.Name.Text),
            _ => null,
        };
        if (dimension is not null)
        {
            members.Add(NewVariable(name, BoundType.Member(dimension)));
            _scope.Add(members[^1]);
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

    private TimeLoop? BindTimeLoop(LoopSyntax loop, Place place)
    {
        var name = loop.Variable.Text;
        var lettered = Grains.FromLetter(name is "m" or "q" or "y" ? name.ToUpperInvariant() : name);
        if (lettered is null && loop.To is null)
        {
            _problems.Add(
                loop.From is NameSyntax { Indexes: [] } set && FindIndex(set.Name.Text, place) is null
                    ? BindingProblems.UnknownName(
                        At(set).Span,
                        set.Name.Text,
                        _pack.Dimensions.Select(dimension => dimension.Name),
                        "dimension"
                    )
                    : BindingProblems.UnknownIndex(place.Span, name, _pack)
            );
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

    private BoundExpression BindEnd(ExpressionSyntax syntax, Grain? grain)
    {
        var end = grain == Grain.Year ? AsYear(BindAny(syntax)) : BindAny(syntax);
        return end.Type.Kind is TypeKind.Time or TypeKind.Error
            ? end
            : Fail(syntax, BindingProblems.WrongType(end.Place.Span, "a time", end.Type));
    }
}
