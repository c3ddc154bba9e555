using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// Statement lines, and the amounts that they add up.
internal sealed partial class Explainer
{
    private MinorUnit MinorUnit => field ??= MinorUnit.Of(Data.Pack);

    public Explanation Of(StatementLine line)
    {
        var rule = line.Piece.Rule;
        var name = $"{line.Section} {line.Title}";
        return new Explanation(ExplanationKind.Line, name, IndexesOf(line), line.Amount, Guarded(() => BreakDown(line)))
        {
            ValueText = $"{MinorUnit.Grouped(line.Amount)} {Data.Pack.Currency}",
            Remark = RemarkOn(line),
            Rule = SourceOf(rule, rule.Version) with
            {
                Section = line.Section,
                Reading = rule.Wording.Reading ?? rule.Section.Declaration.Wording.Reading,
            },
            Location = rule.Span.Location,
        };
    }

    private static string? RemarkOn(StatementLine line)
    {
        var piece = line.Piece;
        if (piece.Terms.Any(term => term.Share is not null))
        {
            return RemarkOn(piece.Amendment!);
        }

        if (line.IsPassedThrough)
        {
            return "passed through from data";
        }

        var hasLaterRules = piece.Version > piece.Rule.Version!.Effective;
        return hasLaterRules ? $"the rules behind it last changed on {piece.Version}" : null;
    }

    private string RoundingOf(StatementLine line)
    {
        var piece = line.Piece;
        var share = EvaluatorFor(piece.Period.Days).Ledger.RowsOf(piece).ShareOf(RowOf(line));
        var rounding = share is null ? $"rounded to {MinorUnit.Name}" : ShareText.Of(share, MinorUnit);
        return piece.Rule.IsCredit ? $"credited and {rounding}" : rounding;
    }

    private Key RowOf(StatementLine line)
    {
        var party = Data.MemberNamed(Data.Pack.Party, line.Party);
        var items = line.Piece.Rule.ItemDimension;
        return items is null ? Key.Of(party) : Key.Of(party, Data.MemberNamed(items, line.Item));
    }

    private List<KeyValuePair<string, string>> IndexesOf(StatementLine line)
    {
        List<KeyValuePair<string, string>> indexes = [new(Data.Pack.Party.Name, line.Party)];
        if (line.Item.Length > 0)
        {
            indexes.Add(new("item", line.Item));
        }

        indexes.Add(new("period", line.Piece.Days.ToString()));
        return indexes;
    }

    private Breakdown BreakDown(StatementLine line)
    {
        if (line.Piece.Terms is not [{ Share: null } term])
        {
            return BreakDownByVersion(line);
        }

        var name = line.Piece.Rule.Symbol.Name;
        var terms = AmountsOf(line, term);
        var sum = terms.Count == 1 ? name : $"the sum of {Numbers.Count(terms.Count, "amount")} of {name}";
        return terms.Fold($"{sum}, {Shorten(terms.Total)}, {RoundingOf(line)}");
    }

    private TermFolder AmountsOf(StatementLine line, LineTerm term)
    {
        var rule = term.Rule;
        var own = EvaluatorFor(line.Piece.Period.Days).For(line.Piece.Days);
        var positions = PieceAdder.RowPositions(rule, Data.Pack.Party);
        var row = RowOf(line);
        var keys = own
            .Supports.KeysOf(rule.Symbol)
            .Where(key => key[positions[0]] == row[0] && key.Pick(positions).Equals(row) && line.Piece.Bills(own, key));
        var addedOver = rule.Symbol.Dimensions.Where((_, i) => !positions.Contains(i));
        var narrows = focus is not null && addedOver.Any(focus.Names);
        var evaluator = term.Share is null ? own : own.Under(term.Share.Pin);
        return FoldCells(evaluator, rule.Symbol, keys, rule.Symbol.Grain!.Value, term.Days, narrows);
    }
}
