using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Works out from the data's rows where a name or an expression can be anything but zero on some days. Days that leave
/// out no series share one answer, so regular data is gone through once for a whole run. One thread at a time may use
/// it.
/// </summary>
internal sealed class SupportFinder(DataTables data, RulesInForce rules, TimeWindows windows)
{
    private const int NoVariable = -1;

    // Answers for particular days would otherwise pile up with the parties times the billing periods.
    private const int MostDatedRows = 200_000;

    private readonly Dictionary<NameDays, Support> _supports = [];
    private readonly Dictionary<NameDays, bool> _leavesOutNothing = [];
    private readonly HashSet<Symbol> _beingLookedAt = [];
    private long _datedRows;

    /// <summary>Whether every series that a name draws on has a value for some days, if it ever has.</summary>
    public bool LeavesOutNothing(Symbol symbol, DayRange days)
    {
        if (days == DayRange.Always || IsEverywhere(symbol))
        {
            return true;
        }

        var asked = new NameDays(symbol, days);
        if (_leavesOutNothing.TryGetValue(asked, out var known))
        {
            return known;
        }

        if (!_beingLookedAt.Add(symbol))
        {
            return true;
        }

        try
        {
            Evaluator.RequireStack(symbol);
            return _leavesOutNothing[asked] =
                EverySeriesHasValues(symbol, days) && FormulasLeaveOutNothing(symbol, days);
        }
        finally
        {
            _beingLookedAt.Remove(symbol);
        }
    }

    public bool LeavesOutNothing(FormulaDays reader) =>
        reader
            .Formula.Uses.OfType<BoundReference>()
            .All(use => LeavesOutNothing(use.Symbol, windows.ReadBy(use, reader)));

    // A name's variables are its dimensions' positions, which are also the ordinals of its formulas' own indexes.
    public Support Of(Symbol symbol, DayRange days)
    {
        // The second case is a formula that reads its own past.
        if (IsEverywhere(symbol) || _beingLookedAt.Contains(symbol))
        {
            return Support.Everywhere;
        }

        var asked = new NameDays(symbol, LeavesOutNothing(symbol, days) ? DayRange.Always : days);
        if (_supports.TryGetValue(asked, out var known))
        {
            return known;
        }

        if (_beingLookedAt.Count == 0 && _datedRows > MostDatedRows)
        {
            ForgetDated();
        }

        _beingLookedAt.Add(symbol);
        try
        {
            var support = Find(symbol, asked.Days);
            _datedRows += asked.Days == DayRange.Always ? 0 : support.Relations.Sum(relation => relation.Rows.Count);
            return _supports[asked] = support;
        }
        finally
        {
            _beingLookedAt.Remove(symbol);
        }
    }

    public Support Of(BoundExpression expression, FormulaDays reader)
    {
        if (!Traits.IsSparse(expression))
        {
            return Support.Everywhere;
        }

        return expression switch
        {
            BoundReference reference => OfReference(reference, reader),
            BoundBinary { Operator: Operator.Multiply } product => Of(product.Left, reader)
                .Intersect(Of(product.Right, reader)),
            BoundBinary { Operator: Operator.Divide } quotient => Of(quotient.Left, reader),
            BoundIf choice => Of(choice.Then, reader).Union(Of(choice.Else, reader)),
            BoundCall { Function: Builtin.Round } call => Of(call.Arguments[0], reader),
            BoundAggregate aggregate => Of(aggregate.Body, reader)
                .Without([.. aggregate.Members.Select(member => member.Ordinal)]),
            _ => expression.Children.Aggregate(Support.Nowhere, (support, child) => support.Union(Of(child, reader))),
        };
    }

    private void ForgetDated()
    {
        foreach (var dated in _supports.Keys.Where(asked => asked.Days != DayRange.Always).ToList())
        {
            _supports.Remove(dated);
        }

        _datedRows = 0;
    }

    private bool IsEverywhere(Symbol symbol) =>
        (!symbol.IsSparse && symbol.Kind != SymbolKind.Check) || rules.IsSet(symbol);

    private bool EverySeriesHasValues(Symbol symbol, DayRange days)
    {
        var during = data.ExtentOf(days);
        return data.Of(symbol).Values.All(series => series.IsAllZero || series.HasValues(during));
    }

    private bool FormulasLeaveOutNothing(Symbol symbol, DayRange days)
    {
        var formulas = symbol.Definitions.OfType<ExpressionDefinition>();
        return formulas.All(definition => LeavesOutNothing(new FormulaDays(definition.Formula, days)));
    }

    private Support Find(Symbol symbol, DayRange days)
    {
        Evaluator.RequireStack(symbol);
        var during = data.ExtentOf(days);
        var supplied = data.Of(symbol).Where(series => series.Value.HasValues(during));
        var support = Rows(symbol, supplied.Select(series => series.Key));
        foreach (var definition in symbol.Definitions.Where(definition => !rules.LifeOf(definition).IsEmpty))
        {
            support = support.Union(OfDefinition(definition, days));
        }

        return support;
    }

    private Support OfDefinition(Definition definition, DayRange days) =>
        definition switch
        {
            ParameterDefinition table => OfTable(table),
            FormulaDefinition formula => Of(formula.Formula.Body, new FormulaDays(formula.Formula, days)),
            CheckDefinition check => WhereFalse(check.Formula.Body, new FormulaDays(check.Formula, days)),
            _ => Support.Nowhere,
        };

    private Support OfTable(ParameterDefinition table)
    {
        var cells = table.Cells.Values.Where(cell => cell.Number != 0);
        return Rows(table.Symbol, cells.Select(cell => data.KeyOf(table.Symbol, cell.Members)!));
    }

    private Support OfReference(BoundReference reference, FormulaDays reader)
    {
        var days = windows.ReadBy(reference, reader);
        return Support.Of(Of(reference.Symbol, days).Relations.Select(relation => AtIndexes(relation, reference)));
    }

    private static Support Rows(Symbol symbol, IEnumerable<Key> keys) =>
        Support.Of([new Relation([.. Enumerable.Range(0, symbol.Dimensions.Count)], [.. keys])]);

    // A comparison that holds between two zeros can only fail where one of its sides has rows.
    private Support WhereFalse(BoundExpression condition, FormulaDays reader) =>
        condition switch
        {
            BoundBinary { Operator: Operator.And } both => WhereFalse(both.Left, reader)
                .Union(WhereFalse(both.Right, reader)),
            BoundBinary { Operator: Operator.Or } either => WhereFalse(either.Left, reader)
                .Intersect(WhereFalse(either.Right, reader)),
            BoundBinary { Operator: Operator.Equal or Operator.LessOrEqual or Operator.GreaterOrEqual } comparison =>
                Of(comparison.Left, reader).Union(Of(comparison.Right, reader)),
            _ => Support.Everywhere,
        };

    // Renames a relation's positions to the variables that a reference puts there. An attribute as an index narrows
    // nothing.
    private Relation AtIndexes(Relation relation, BoundReference reference)
    {
        var indexes = Array.ConvertAll(relation.Variables, position => reference.Members[position]);
        var ordinals = Array.ConvertAll(indexes, index => (index as BoundVariable)?.Variable.Ordinal ?? NoVariable);
        int[] variables = [.. ordinals.Where(ordinal => ordinal != NoVariable).Distinct()];
        Array.Sort(variables);
        if (variables.AsSpan().SequenceEqual(ordinals))
        {
            return relation with { Variables = variables };
        }

        var named = Array.ConvertAll(indexes, MemberNamedBy);
        var rows = relation.Rows.Where(row => HasMembers(row, named));
        var positions = Array.ConvertAll(variables, variable => Array.IndexOf(ordinals, variable));
        return new Relation(variables, [.. rows.Select(row => row.Pick(positions))]);
    }

    private Member? MemberNamedBy(BoundExpression index) =>
        index is BoundText text ? data.FindMember(text.Type.Dimension!, text.Value) : null;

    private static bool HasMembers(Key row, Member?[] wanted)
    {
        for (var i = 0; i < wanted.Length; i++)
        {
            if (wanted[i] is { } member && row[i] != member)
            {
                return false;
            }
        }

        return true;
    }

    private sealed record NameDays(Symbol Symbol, DayRange Days);
}
