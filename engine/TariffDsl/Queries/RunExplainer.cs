using TariffDsl.Evaluation;
using TariffDsl.Settlement;

namespace TariffDsl.Queries;

/// <summary>Explains each line or value of a run in the part of it that worked that figure out.</summary>
internal sealed class RunExplainer(
    Calculation run,
    IReadOnlyDictionary<string, string>? focus = null,
    int termsShown = Explainer.DefaultTermsShown
)
{
    private readonly Dictionary<Calculation, Explainer> _explainers = [];

    public Explanation Of(StatementLine line) => For(run.PartOf(line.Party)).Of(line);

    public Explanation OfValue(ListedValue value) => For(value.Part).OfValue(value);

    private Explainer For(Calculation part)
    {
        if (!_explainers.TryGetValue(part, out var explainer))
        {
            var filter = focus is null ? null : new MemberFilter(part.Data, focus);
            _explainers[part] = explainer = new Explainer(part, filter, termsShown);
        }

        return explainer;
    }
}
