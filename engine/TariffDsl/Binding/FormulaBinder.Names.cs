using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Names: indexes in scope, and references to inputs, parameters and formulas.
internal sealed partial class FormulaBinder
{
    /// <summary>A name at its own indexes, as a line or a bare <c>recovers</c> means it.</summary>
    public BoundFormula BindAtOwnIndexes(Symbol symbol)
    {
        var span = Place.Whole(_source).Part;
        var indexes = symbol.Indexes.Select(index => new NameSyntax(new Token(index, span), [], span)).ToList();
        return Bind(new NameSyntax(new Token(symbol.Name, span), [.. indexes], span), BoundType.Number);
    }

    private BoundExpression BindName(NameSyntax syntax)
    {
        var name = syntax.Name.Text;
        if (syntax.Indexes.Count == 0 && FindIndex(name, At(syntax)) is { } index)
        {
            return index;
        }

        if (_pack.Find(name) is { Kind: SymbolKind.Input or SymbolKind.Value } symbol)
        {
            return BindReference(syntax, symbol);
        }

        if (_brokenNames.Contains(name) || !_reportedNames.Add(name))
        {
            return new BoundError(At(syntax));
        }

        var at = At(syntax.Name).Span;
        var isTime = _pack.Times.FromLetter(name) is not null;
        if (isTime || _pack.DimensionIndexed(name) is not null)
        {
            LacksAnIndex = true;
            _unboundIndexes.Add(syntax.Name);
            return Fail(syntax, BindingProblems.IndexNotInScope(at, name, isTime));
        }

        return Fail(syntax, NoSuchValue(name, at));
    }

    /// <summary>The problem with a name that is no value, by the likeliest thing that its editor meant.</summary>
    private Diagnostic NoSuchValue(string name, SourceSpan at)
    {
        if (_pack.Find(name) is { } other)
        {
            return BindingProblems.NotAValue(at, other);
        }

        if (_pack.Dimensions.Any(dimension => dimension.StatedMembers.Contains(name)))
        {
            return BindingProblems.UnquotedMember(at, name, _source.InnerQuote);
        }

        var isLetter = name is [>= 'a' and <= 'z'];
        var isColumn = _pack.DimensionNamed(name) is not null || _pack.Times.FromNoun(name) is not null;
        if (isLetter || isColumn)
        {
            return BindingProblems.UnknownIndex(at, name, _pack);
        }

        var indexes = _scope.Select(variable => variable.Name);
        return BindingProblems.UnknownName(at, name, _pack.ValueNames.Concat(indexes));
    }

    // A time letter that is not in scope is the step that holds the formula's own time, or failing that the innermost
    // loop's.
    private BoundExpression? FindIndex(string name, Place place)
    {
        if (_scope.FindLast(variable => variable.Name == name) is { } named)
        {
            return new BoundVariable(place, named);
        }

        if (_pack.Times.FromLetter(name) is not { } grain)
        {
            return null;
        }

        var finer = _scope.FindAll(variable => variable.IsTime && variable.Type.Grain.NestsIn(grain));
        var source = finer.Contains(_time)
            ? finer.FindLast(variable => variable.Name == _time.Name)
            : finer.LastOrDefault();
        return source is null ? null : Enclosing(place, new BoundVariable(place, source), grain, isImplied: true);
    }

    private static BoundExpression Enclosing(Place place, BoundExpression time, Grain grain, bool isImplied) =>
        time.Type.Grain == grain ? time : new BoundEnclosingTime(place, time, grain, isImplied);

    private BoundExpression BindReference(NameSyntax syntax, Symbol symbol)
    {
        var indexes = syntax.Indexes.Select(BindAny).ToList();
        var timeIsWritten = indexes.Count == symbol.Dimensions.Count + 1;
        if (indexes.Exists(IsBroken))
        {
            return new BoundError(At(syntax));
        }

        var picks = new TablePicks(symbol, indexes, NewVariable);
        var members = symbol.Dimensions.Zip(indexes, AsMember).ToList();
        if (members.Exists(IsBroken))
        {
            return new BoundError(At(syntax));
        }

        var time = timeIsWritten ? AsTimeOf(symbol, indexes[^1]) : new BoundVariable(At(syntax), _time);
        var countFits = timeIsWritten || (indexes.Count == symbol.Dimensions.Count && symbol.Grain is null);
        var membersFit = members.Select(member => member.Type.Dimension).SequenceEqual(symbol.Dimensions);
        if (!countFits || !membersFit || time.Type.Kind != TypeKind.Time)
        {
            return _brokenNames.Contains(symbol.Name)
                ? new BoundError(At(syntax))
                : Fail(syntax, BindingProblems.WrongIndexes(At(syntax).Span, symbol));
        }

        var asked = time.Type.Grain;
        if (symbol.Grain is { } own && !own.NestsIn(asked) && !asked.NestsIn(own))
        {
            var other = own == Grain.Week ? asked : own;
            return Fail(syntax, BindingProblems.DoesNotNest(time.Place.Span, Grain.Week, other));
        }

        return picks.Around(new BoundReference(At(syntax), At(syntax.Name), symbol, members, time, timeIsWritten));
    }

    private static BoundExpression AsTimeOf(Symbol symbol, BoundExpression index) =>
        symbol.Grain == Grain.Year ? AsYear(index) : index;

    private BoundExpression AsMember(Dimension dimension, BoundExpression index)
    {
        if (index is not BoundText text)
        {
            return index;
        }

        if (!dimension.Allows(text.Value))
        {
            _problems.Add(BindingProblems.UnknownMember(text.Place.Span, text.Value, dimension));
            return new BoundError(text.Place);
        }

        dimension.StatedMembers.Add(text.Value);
        return new BoundText(text.Place, text.Value, BoundType.Member(dimension));
    }
}
