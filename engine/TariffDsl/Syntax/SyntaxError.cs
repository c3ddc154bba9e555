namespace TariffDsl.Syntax;

/// <summary>Why a formula could not be read, blaming one stretch of it.</summary>
internal sealed record SyntaxError(TextSpan Span, string Message, string Remedy)
{
    /// <summary>What was surely meant, and the stretch that it should replace.</summary>
    public Token? Correction { get; init; }
}

/// <summary>Ends a parse at the first point of no return, so that backtracking cannot move the blame.</summary>
internal sealed class SyntaxErrorException(TextSpan span, string message, string remedy, Token? correction = null)
    : Exception(message)
{
    public SyntaxError Error { get; } = new(span, message, remedy) { Correction = correction };
}
