using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.Binding;

/// <summary>Resolves what each statement line bills and recovers.</summary>
internal sealed class LineBinder(BoundPack pack, IReadOnlySet<string> brokenNames, List<Diagnostic> problems)
{
    public void BindAll()
    {
        pack.Lines.RemoveAll(line => !TryBind(line));
        foreach (
            var same in pack
                .Lines.GroupBy(line => $"{line.Declaration.Key} {line.Symbol.Name}")
                .Select(group => group.ToList())
        )
        {
            for (var i = 1; i < same.Count && problems.Count <= Limits.RuleErrors; i++)
            {
                if (same.Take(i).FirstOrDefault(first => first.Life.Overlaps(same[i].Life)) is { } twin)
                {
                    problems.Add(BindingProblems.DefinedTwice(same[i].Span, $"line {twin.Declaration.Key}", twin.Span));
                }
            }
        }

        RequireOneWayForEachName();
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
        var (amount, name) = (line.Declaration.Amount, line.Declaration.Amount.Text.Trim());
        if (pack.Find(name) is not { Kind: SymbolKind.Input or SymbolKind.Value } symbol)
        {
            if (!brokenNames.Contains(name) && problems.Count <= Limits.RuleErrors)
            {
                problems.Add(
                    Tokens.IsName(name)
                        ? BindingProblems.UnknownName(
                            amount.Span,
                            name,
                            pack.Symbols.Where(known => known.Kind is SymbolKind.Input or SymbolKind.Value)
                                .Select(known => known.Name)
                        )
                        : BindingProblems.NotOneName(amount.Span)
                );
            }

            return false;
        }

        if (symbol.Grain is null || !symbol.Dimensions.Contains(pack.Party))
        {
            problems.AddRange(
                brokenNames.Contains(name) ? [] : [BindingProblems.CannotBeBilled(amount.Span, symbol, pack.Party)]
            );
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

        return true;
    }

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
