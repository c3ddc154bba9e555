using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.LanguageServer;

/// <summary>A place where a name or an index is written.</summary>
internal sealed record Mention(string Name, SourceSpan Span, bool IsDefinition = false);

/// <summary>
/// Finds mentions in syntax trees, since a bound tree drops what lies under a mistake. Names are pack-wide and no index
/// can share one, so a name's spelling is enough to know it by.
/// </summary>
internal static class Mentions
{
    public static IEnumerable<Mention> Of(Symbol symbol, PackSnapshot pack) =>
        pack.Sections.SelectMany(In).Where(mention => mention.Name == symbol.Name);

    /// <summary>In reading order. What a YAML alias repeats is listed once.</summary>
    public static IEnumerable<Mention> In(PackFile file) =>
        file.Section.Declaration is not { } section
            ? []
            : section
                .Inputs.SelectMany(In)
                .Concat(section.Versions.SelectMany(In))
                .DistinctBy(mention => mention.Span.Start)
                .OrderBy(mention => mention.Span.Start);

    private static IEnumerable<Mention> In(VersionDeclaration version) =>
        [
            .. version.Names.SelectMany(In),
            .. version.Lines.SelectMany(line => In(line.Recovers).Append(Leading(line.Amount))),
            .. version.Repeals.Select(Leading),
        ];

    private static IEnumerable<Mention> In(NamedDeclaration declaration) =>
        [
            new(declaration.Head.Name.Text, declaration.Head.NameSpan, IsDefinition: true),
            .. declaration.Head.Indexes.Select(index => new Mention(
                index.Text,
                declaration.Head.Source.SpanOf(index.Span)
            )),
            .. In((declaration as FormulaDeclaration)?.Formula ?? (declaration as CheckDeclaration)?.Condition),
            .. (declaration as TimeTableDeclaration)?.Rows.OfType<BandRow>().SelectMany(In) ?? [],
        ];

    private static IEnumerable<Mention> In(BandRow row) =>
        row.Tables.Select(table => new Mention(table.Text, table.Span));

    private static IEnumerable<Mention> In(FormulaText? formula) =>
        formula?.Syntax is TiersSyntax table
            ? table.Cells.SelectMany(In)
            : NamesIn(formula?.Syntax).Select(name => new Mention(name.Text, formula!.Source.SpanOf(name.Span)));

    // A line's amount, a repealed name, or the table of a repealed cell.
    private static Mention Leading(YamlScalar text)
    {
        var name = text.Text.Split('[')[0].TrimEnd();
        return new Mention(name, text.SpanOf(new TextSpan(0, name.Length)));
    }

    private static IEnumerable<Token> NamesIn(ExpressionSyntax? syntax) =>
        syntax switch
        {
            NameSyntax name => name.Indexes.SelectMany(NamesIn).Prepend(name.Name),
            CallSyntax call => call
                .Arguments.SelectMany(NamesIn)
                .Concat(Operations.ReservedNames.Contains(call.Name.Text) ? [] : [call.Name]),
            AttributeSyntax attribute => NamesIn(attribute.Target),
            UnarySyntax unary => NamesIn(unary.Operand),
            BracketSyntax bracket => NamesIn(bracket.Inner),
            BinarySyntax binary => [.. NamesIn(binary.Left), .. NamesIn(binary.Right)],
            ListTestSyntax test => test.Items.Prepend(test.Subject).SelectMany(NamesIn),
            IfSyntax choice => [.. NamesIn(choice.Condition), .. NamesIn(choice.Then), .. NamesIn(choice.Else)],
            AggregateSyntax sum =>
            [
                .. NamesIn(sum.Rank),
                .. NamesIn(sum.Body),
                .. NamesIn(sum.Where),
                .. sum.Loops.SelectMany(loop => NamesIn(loop.From).Concat(NamesIn(loop.To)).Append(loop.Variable)),
            ],
            _ => [],
        };
}
