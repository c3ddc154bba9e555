using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Syntax;
using TariffDsl.Tables;

namespace TariffDsl.Queries;

/// <summary>Makes the run that a request to explain needs, and picks out the lines or values that it means.</summary>
internal sealed class ExplanationFinder(DataTables data, RunOptions options, int termsShown)
{
    private readonly MemberFilter _focus = new(data, options.Where);

    /// <summary>Explains each selected statement line under a section, or each selected value of a name.</summary>
    public static ExplainedFigures Find(string target, DataTables data, RunOptions options, int termsShown)
    {
        var found = new ExplanationFinder(data, options, termsShown).Of(target);
        if (found.Figures.Count == 0)
        {
            throw new TariffException(SettlementProblems.NothingToExplain(target, MinorUnit.Of(data.Pack)));
        }

        return found;
    }

    private ExplainedFigures Of(string target)
    {
        var pack = data.Pack;
        if (pack.Find(target) is not null)
        {
            return OfValues(target);
        }

        if (pack.Lines.Exists(line => SettlementPlan.IsUnder(line, target)))
        {
            return OfLines(target);
        }

        if (!Tokens.IsName(target))
        {
            throw RequestProblems.Unknown("section with statement lines", target, pack.Lines.Select(line => line.Id));
        }

        return OfValues(target);
    }

    private ExplainedFigures OfLines(string section)
    {
        var rows = options.Where.Where(wanted => wanted.Key == data.Pack.Party.Name || wanted.Key == "item");
        var statement = Settler.Settle(data, options with { Only = [section], Where = rows.ToDictionary() });
        var explainer = new RunExplainer(statement.Calculation, options.Where, termsShown);
        return new ExplainedFigures(statement.Lines.Where(IsSelected).Select(explainer.Of).ToList(), statement.Notices);
    }

    private ExplainedFigures OfValues(string name)
    {
        var symbol = ValueLister.Find(data.Pack, name);
        var calculation = new Calculation(data, options);
        var explainer = new RunExplainer(calculation, options.Where, termsShown);
        var listed = new ValueLister(calculation, symbol, _focus).List();
        return new ExplainedFigures(Calculation.Run(() => listed.Values.ConvertAll(explainer.OfValue)), listed.Notices);
    }

    private bool IsSelected(StatementLine line)
    {
        if (!_focus.Accepts(Extent.OfDays(line.Piece.Billed, data.Pack.Calendar)))
        {
            return false;
        }

        var items = line.Piece.Rule.ItemDimension;
        return items is null || _focus.Accepts(items, data.MemberNamed(items, line.Item));
    }
}
