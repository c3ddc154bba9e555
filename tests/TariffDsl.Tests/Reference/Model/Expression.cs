namespace TariffDsl.Tests.Reference;

/// <summary>A part of a formula. A condition is a number too: 1 where it holds and 0 where not.</summary>
internal abstract record Expression
{
    /// <summary>As it is written in a rule file.</summary>
    public abstract string Text { get; }

    public virtual IEnumerable<Expression> Children => [];

    public IEnumerable<Expression> Descendants => Children.SelectMany(child => child.Descendants).Prepend(this);

    public static implicit operator Expression(int value) => new Number(value);

    public static Expression operator +(Expression left, Expression right) => new Binary(left, "+", right);

    public static Expression operator -(Expression left, Expression right) => new Binary(left, "-", right);

    public static Expression operator *(Expression left, Expression right) => new Binary(left, "*", right);

    public static Expression operator /(Expression left, Expression right) => new Binary(left, "/", right);
}

internal sealed record Number(decimal Value, string Unit = "") : Expression
{
    public override string Text => FormattableString.Invariant($"{Value} {Unit}").TrimEnd();
}

/// <summary>An input, parameter or formula, at the members that some variables hold.</summary>
internal sealed record Read(string Name, IReadOnlyList<string> Variables, TimeIndex? Time = null) : Expression
{
    public override string Text => Name + Signature.Brackets(Variables, Time?.Text);
}

internal sealed record Binary(Expression Left, string Operator, Expression Right) : Expression
{
    public override string Text => $"({Left.Text} {Operator} {Right.Text})";

    public override IEnumerable<Expression> Children => [Left, Right];
}

internal sealed record Negation(Expression Operand) : Expression
{
    public override string Text => $"(-{Operand.Text})";

    public override IEnumerable<Expression> Children => [Operand];
}

internal sealed record Not(Expression Operand) : Expression
{
    public override string Text => $"(not {Operand.Text})";

    public override IEnumerable<Expression> Children => [Operand];
}

internal sealed record Choice(Expression Condition, Expression Then, Expression Else) : Expression
{
    public override string Text => $"(if {Condition.Text} then {Then.Text} else {Else.Text})";

    public override IEnumerable<Expression> Children => [Condition, Then, Else];
}

/// <summary>A function of numbers.</summary>
internal sealed record Call(string Function, params Expression[] Arguments) : Expression
{
    public override string Text => $"{Function}({string.Join(", ", Arguments.Select(argument => argument.Text))})";

    public override IEnumerable<Expression> Children => Arguments;
}

/// <summary>A function that makes a number of a time.</summary>
internal sealed record TimeCall(string Function, TimeIndex Time) : Expression
{
    public override string Text => $"{Function}({Time.Text})";
}

internal sealed record Aggregate(string Function, Expression Term, Loop Loop, Expression? Where = null) : Expression
{
    /// <summary>The <c>n</c> of <c>nth_greatest</c>.</summary>
    public int? Rank { get; init; }

    public override string Text => $"{Function}({RankText}{Term.Text} for {Loop.Text}{WhereText})";

    public override IEnumerable<Expression> Children => Where is null ? [Term] : [Term, Where];

    private string RankText => Rank is null ? "" : FormattableString.Invariant($"{Rank}, ");

    private string WhereText => Where is null ? "" : $" where {Where.Text}";
}

/// <summary><c>x in [a, b]</c> or <c>x not in [a, b]</c>.</summary>
internal sealed record Among(Expression Value, IReadOnlyList<Expression> Choices, bool IsNegated = false) : Expression
{
    public override string Text =>
        $"({Value.Text} {(IsNegated ? "not in" : "in")} [{string.Join(", ", Choices.Select(choice => choice.Text))}])";

    public override IEnumerable<Expression> Children => [Value, .. Choices];
}

/// <summary>What a line bills the customer <c>c</c>. No change behind it splits its reader.</summary>
internal sealed record AsBilled(string Name, TimeIndex Time) : Expression
{
    public override string Text => $"billed({Name}[c,{Time.Text}])";
}
