namespace TariffDsl.Tests.Support;

/// <summary>
/// A made-up one-section tariff and its data, built up in a test's own words. The manifest is
/// <see cref="Packs.Manifest"/>.
/// </summary>
internal sealed class MadeUp
{
    private readonly List<Action<PeriodDataBuilder>> _entries = [];

    /// <param name="inputs">The section's inputs, a line each.</param>
    /// <param name="rules">The keys of its first version, which takes effect on 2020-01-01.</param>
    /// <param name="later">Further versions, as items of the list.</param>
    public MadeUp(string inputs, string rules, string later = "")
        : this(new RulePack(Packs.Bind(SectionOf(inputs, rules, later)))) { }

    public MadeUp(RulePack pack) => Pack = pack;

    public RulePack Pack { get; }

    public PeriodData Data
    {
        get
        {
            var builder = Pack.NewData();
            _entries.ForEach(entry => entry(builder));
            return builder.Build();
        }
    }

    public static MadeUp Nyiso() => new(new RulePack(Packs.Nyiso));

    public MadeUp With(string name, string? time, decimal value, params string[] members)
    {
        _entries.Add(builder => builder.Add(name, time, value, members));
        return this;
    }

    public MadeUp WithAttribute(string dimension, string member, string attribute, string value)
    {
        _entries.Add(builder => builder.SetAttribute(dimension, member, attribute, value));
        return this;
    }

    public decimal? Value(string name, string period) =>
        Pack.Evaluate(name, Data, new RunOptions(period)).Rows.ShouldHaveSingleItem().Value;

    public string[] Values(string name, string period) =>
        [
            .. Pack.Evaluate(name, Data, new RunOptions(period))
                .Rows.Select(row => string.Join(' ', row.Indexes.Append(row.Text))),
        ];

    public Statement Settle(string period) => Settle(new RunOptions(period));

    public Statement Settle(RunOptions options) => Pack.Settle(Data, options);

    /// <summary>Each line as "first day..last day party amount", with days as MM-dd.</summary>
    public string[] Bill(RunOptions options) =>
        [
            .. Settle(options)
                .Lines.Select(line =>
                    FormattableString.Invariant($"{line.Start:MM-dd}..{line.End:MM-dd} {line.Party} {line.Amount}")
                ),
        ];

    public string[] Bill(string period) => Bill(new RunOptions(period));

    public static Diagnostic Refusal(Action run) =>
        Should.Throw<TariffException>(run).Diagnostics.ShouldHaveSingleItem();

    private static string SectionOf(string inputs, string rules, string later) =>
        $"section: \"1\"\ntitle: Test\ninputs:\n{Indent(inputs, 2)}\n"
        + $"versions:\n  - effective: 2020-01-01\n{Indent(rules, 4)}\n{Indent(later, 2)}";

    private static string Indent(string text, int spaces) =>
        string.Join('\n', text.Split('\n').Select(line => new string(' ', spaces) + line));
}
