using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

public class NyisoPackTests
{
    [Fact]
    public void The_pack_has_no_errors_or_warnings() =>
        PackBinder.Analyze(PackSource.FromFolder(Repository.PathOf("rules/nyiso"))).Diagnostics.ShouldBeEmpty();

    [Fact]
    public void Every_formula_cites_its_section() =>
        Packs
            .Nyiso.Definitions.OfType<FormulaDefinition>()
            .Where(formula => formula.Wording.Cites is null)
            .Select(formula => formula.Symbol.Name)
            .ShouldBeEmpty();
}
