using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Auditing.Interest;

/// <summary>A pack that states a method of interest, with the names through which a resettlement uses it.</summary>
internal sealed class InterestPack
{
    private const string BuiltInFolder = "rules/ferc-interest";

    private static readonly Lazy<InterestPack> Embedded = new(LoadEmbedded);

    private InterestPack(RulePack rules, string folder)
    {
        Rules = rules;
        Principal = NameOfLine("Principal", SymbolKind.Input, folder);
        Interest = NameOfLine("Interest", SymbolKind.Value, folder);
        Paid = DateOfLine("paid", folder);
        Due = DateOfLine("due", folder);
        IsProportional = new ProportionProof(rules.Bound, Principal).HoldsFor(Interest);
    }

    public static InterestPack BuiltIn => Embedded.Value;

    public RulePack Rules { get; }

    public Symbol Principal { get; }

    public Symbol Interest { get; }

    public DimensionAttribute Paid { get; }

    public DimensionAttribute Due { get; }

    /// <summary>Whether the interest on any amount is that amount times the interest on one unit.</summary>
    public bool IsProportional { get; }

    private Dimension Line => Rules.Bound.Party;

    /// <exception cref="TariffException">The rules have errors, or lack a name that is needed.</exception>
    public static InterestPack Load(string folder) => new(RulePack.Load(folder), folder);

    private static InterestPack LoadEmbedded()
    {
        const string Prefix = BuiltInFolder + "/";
        var files = typeof(InterestPack)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..])
            .Order(StringComparer.Ordinal);
        var source = PackSource.FromFiles(BuiltInFolder, files, (file, _) => ReadEmbedded(Prefix + file));
        return new InterestPack(new RulePack(PackBinder.Analyze(source).Require()), BuiltInFolder);
    }

    private static SourceFile ReadEmbedded(string name)
    {
        using var text = new StreamReader(typeof(InterestPack).Assembly.GetManifestResourceStream(name)!);
        return new SourceFile(name, text.ReadToEnd());
    }

    private Symbol NameOfLine(string name, SymbolKind kind, string folder)
    {
        var symbol = Rules.Bound.Find(name);
        if (symbol is { Grain: null, Dimensions: [var only] } && only == Line && IsNumber(symbol, kind))
        {
            return symbol;
        }

        var noun = kind == SymbolKind.Input ? "input" : "formula";
        throw InterestProblems.NotAnInterestPack(folder, $"{noun} {name} with the {Line.Name} as its only index");
    }

    private static bool IsNumber(Symbol symbol, SymbolKind kind) =>
        symbol.Kind == kind && symbol.Type == BoundType.Number;

    private DimensionAttribute DateOfLine(string name, string folder) =>
        Line.Attributes.Find(attribute => attribute.Name == name && attribute.Type == BoundType.Date)
        ?? throw InterestProblems.NotAnInterestPack(folder, $"date '{name}' among the attributes of {Line.Name}");
}
