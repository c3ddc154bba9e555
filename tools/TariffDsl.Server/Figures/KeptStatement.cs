using System.Runtime.CompilerServices;
using System.Text.Json;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Figures;

/// <summary>
/// The statement last settled from some data, so that following a figure does not settle it again at each level.
/// Changed rules or files give other data, and so another statement.
/// </summary>
internal sealed class KeptStatement
{
    private static readonly ConditionalWeakTable<PeriodData, KeptStatement> Latest = [];

    private readonly string _request;
    private OpenLine? _open;

    private KeptStatement(string request, Statement statement)
    {
        _request = request;
        Statement = statement;
    }

    public Statement Statement { get; }

    public static KeptStatement For(RunInputs inputs)
    {
        var request = RequestOf(inputs.Options);
        if (Latest.TryGetValue(inputs.Data, out var kept) && kept._request == request)
        {
            return kept;
        }

        // The statement outlives this request, whose end must not cancel the explanations of later ones.
        using var whileSettling = CancellationTokenSource.CreateLinkedTokenSource(inputs.Options.Cancellation);
        var statement = inputs.Use(
            (pack, data, options) => pack.Settle(data, options with { Cancellation = whileSettling.Token })
        );
        kept = new KeptStatement(request, statement);
        Latest.AddOrUpdate(inputs.Data, kept);
        return kept;
    }

    /// <summary>Only the latest line's explanation is kept, since it holds every value that was needed for it.</summary>
    public Explanation Explain(StatementLine line, ExplainOptions detail)
    {
        var open = _open;
        if (open is null || !open.Line.Equals(line) || open.Detail != detail)
        {
            _open = open = new OpenLine(line, detail, Statement.Explain(line, detail));
        }

        return open.Explanation;
    }

    // The cycles are not named, since they were read with the data.
    private static string RequestOf(RunOptions options) =>
        JsonSerializer.Serialize(
            new
            {
                options.Period,
                options.Billing,
                options.Only,
                options.Where,
                options.Set,
                AsOf = options.AsOf?.ToDateOnly(),
            }
        );

    private sealed record OpenLine(StatementLine Line, ExplainOptions Detail, Explanation Explanation);
}
