using Sprache;

namespace TariffDsl.Syntax;

/// <summary>
/// A position in a formula. Sprache's own moves a character at a time, and makes a dictionary at each.
/// </summary>
internal sealed class FormulaInput(string source, int position = 0) : IInput
{
    public string Source => source;

    public int Position => position;

    public char Current => source[position];

    public bool AtEnd => position == source.Length;

    public int Line => source.AsSpan(0, position).Count('\n') + 1;

    public int Column => position - source.AsSpan(0, position).LastIndexOf('\n');

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    /// <summary>The result of looking here for a token that is not here, as a dozen parsers do after each operand.</summary>
    public IResult<Token> NoToken => field ??= Result.Failure<Token>(this, "", []);

    /// <summary>The first position from one on that holds no white space.</summary>
    public static FormulaInput PastSpace(string source, int position)
    {
        while (position < source.Length && char.IsWhiteSpace(source[position]))
        {
            position++;
        }

        return new FormulaInput(source, position);
    }

    public IInput Advance() =>
        AtEnd ? throw new InvalidOperationException("The formula has ended.") : new FormulaInput(source, position + 1);

    public bool Equals(IInput? other) => other?.Position == position && other.Source == source;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => position;
}
