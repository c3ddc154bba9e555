using TariffDsl.Diagnostics;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>What a word of a rule is. The order is that of the legend in <see cref="Colours"/>.</summary>
internal enum Colour
{
    Input,
    Parameter,
    Formula,
    Function,
    Index,
    Number,
    Unit,
    Keyword,
    Text,
    Operator,
}

/// <summary>A stretch of a rule file, and what it is.</summary>
internal sealed record ColouredSpan(SourceSpan Span, Colour Colour, bool IsDefinition = false);
