using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>A part of a formula that gives text, a member or a date, which can only be matched with another.</summary>
internal abstract record Label : Expression;

internal sealed record Quoted(string Value) : Label
{
    public override string Text => $"\"{Value}\"";
}

internal sealed record DateLiteral(LocalDate Day) : Label
{
    public override string Text => Slot.Write(Day);
}

internal sealed record DateOf(TimeIndex Day) : Label
{
    public override string Text => Day.Text;
}

internal sealed record MemberOf(string Variable) : Label
{
    public override string Text => Variable;
}

internal sealed record AttributeOf(string Variable, string Attribute) : Label
{
    public override string Text => $"{Variable}.{Attribute}";
}

/// <summary>The season or the band of a time.</summary>
internal sealed record RowOf(Read Table) : Label
{
    public override string Text => Table.Text;

    public override IEnumerable<Expression> Children => [Table];
}

/// <summary>A parameter's cell for the member that a label names, as in <c>Rate[Band[h]]</c>.</summary>
internal sealed record Lookup(Signature Table, Label Member) : Expression
{
    public override string Text => $"{Table.Name}[{Member.Text}]";

    public override IEnumerable<Expression> Children => [Table.At(), Member];
}
