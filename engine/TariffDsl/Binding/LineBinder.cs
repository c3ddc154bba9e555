using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.Binding;

/// <summary>Resolves what each statement line bills and recovers.</summary>
internal sealed class LineBinder(BoundPack pack, IReadOnlySet<string> brokenNames, List<Diagnostic> problems)
{
    public void BindAll()
    {
        var unbound = pack.Lines.RemoveAll(line => !TryBind(line));
        foreach (var same in pack.Lines.GroupBy(line => $"{line.Declaration.Key} {line.Symbol.Name}"))
        {
            RefuseTwins([.. same]);
        }

        RequireOneWayForEachName();

        // A line that could not be read may be the one that a billed() means.
        if (unbound == 0 && brokenNames.Count == 0)
        {
            problems.AddRange(BilledChecker.Check(pack));
        }
    }

    private void RefuseTwins(List<LineRule> same)
    {
        for (var i = 1; i < same.Count && problems.Count <= Limits.RuleErrors; i++)
        {
            var line = same[i];
            if (same.Take(i).FirstOrDefault(earlier => earlier.Life.Overlaps(line.Life)) is { } twin)
            {
                problems.Add(BindingProblems.DefinedTwice(line.Span, $"line {twin.Declaration.Key}", twin.Span));
            }
        }
    }

    // A billed name has one value, whichever line bills or reads it.
    private void RequireOneWayForEachName()
    {
        foreach (var line in pack.Lines.Where(line => line.OnChange != OnChange.Split))
        {
            var rival = pack.Lines.Find(other =>
                other.Symbol == line.Symbol && other.OnChange != line.OnChange && other.Life.Overlaps(line.Life)
            );
            if (rival is not null)
            {
                var message = $"line {rival.Declaration.Key} bills {line.Symbol.Name} too, with another on_change";
                var remedy = "give both lines the same on_change, or each a formula of its own";
                problems.Add(new Diagnostic(Severity.Error, "TD0214", message, line.Span.Location, remedy));
            }
        }
    }

    private bool TryBind(LineRule line)
    {
        var amount = line.Declaration.Amount;
        if (BilledBy(amount) is not { } symbol)
        {
            return false;
        }

        if (BinderFor(symbol, amount).BindAtOwnIndexes(symbol).Body is not BoundReference reference)
        {
            return false;
        }

        line.Amount = reference;
        line.ItemDimension = line.Declaration.Item is { } item
            ? pack.DimensionIndexed(item) ?? pack.DimensionNamed(item)
            : null;
        if (line.ItemDimension is { } items && (items == pack.Party || !symbol.Dimensions.Contains(items)))
        {
            problems.Add(BindingProblems.CannotBeItemized(amount.Span, symbol, items));
        }

        if (line.Declaration.Recovers is { } recovers)
        {
            line.Recovers = BindRecovers(symbol, recovers);
        }
        else if (line.Declaration.ExactRounding is { } exact && brokenNames.Count == 0)
        {
            problems.Add(LineProblems.NothingToRoundTo(exact.Span));
        }

        return true;
    }

    /// <summary>Null if the text names nothing that can be billed.</summary>
    private Symbol? BilledBy(YamlScalar amount)
    {
        var name = amount.Text.Trim();
        var isExcused = brokenNames.Contains(name);
        if (pack.Find(name) is not { Kind: SymbolKind.Input or SymbolKind.Value } symbol)
        {
            if (!isExcused && problems.Count <= Limits.RuleErrors)
            {
                problems.Add(NoSuchValue(name, amount.Span));
            }

            return null;
        }

        if (symbol.Grain is not null && symbol.Dimensions.Contains(pack.Party))
        {
            return symbol;
        }

        if (!isExcused)
        {
            problems.Add(BindingProblems.CannotBeBilled(amount.Span, symbol, pack.Party));
        }

        return null;
    }

    private Diagnostic NoSuchValue(string text, SourceSpan at) =>
        Tokens.IsName(text) ? BindingProblems.UnknownName(at, text, pack.ValueNames) : BindingProblems.NotOneName(at);

    private BoundFormula BindRecovers(Symbol billed, FormulaText text)
    {
        var binder = BinderFor(billed, text.Source);
        var owed =
            text.Syntax is NameSyntax { Indexes: [] } bare
            && pack.Find(bare.Name.Text) is { Kind: SymbolKind.Input or SymbolKind.Value } symbol
                ? binder.BindAtOwnIndexes(symbol)
                : binder.Bind(text.Syntax, BoundType.Number);
        if (owed.Body.FreeVariables().Exists(variable => variable.Type.Dimension == pack.Party))
        {
            problems.Add(BindingProblems.RecoversFromOne(owed.Body.Place.Span, pack.Party));
        }

        return owed;
    }

    private FormulaBinder BinderFor(Symbol billed, YamlScalar source) =>
        new(pack, billed, source, brokenNames, problems);
}
