using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// The values of a formula, parameter, table or check at its own grain, each under the version in force at its time.
/// </summary>
internal sealed class DefinedSeries(Evaluator evaluator, Symbol symbol, Key key)
    : KeptSeries(evaluator, symbol.Grain ?? Grain.Day)
{
    // Looking at the stack for every value would be slow, and this many formulas need far less than its margin.
    private const int StackCheckInterval = 8;

    private readonly DataSeries? _supplied = symbol.Grain is null
        ? null
        : evaluator.Data.Of(symbol).GetValueOrDefault(key);
    private Version? _latest;

    // Set once one version is known to hold for the whole billing period, which spares each hour the search.
    private Version? _throughoutPeriod;

    // A parameter's cell keeps the places that it was written with.
    protected override bool PrefersColumn =>
        symbol.Grain is not null
        && !symbol.Definitions.Exists(definition => definition is ParameterDefinition)
        && Evaluator.Calculation.Cheap.Has(symbol);

    protected override bool IsOfOneParty => symbol.Dimensions.Contains(Evaluator.Data.Pack.Party);

    public Definition DefinitionAt(Slot slot) =>
        Evaluator.Calculation.Rules.Throughout(symbol, Evaluator.Timeline.DaysOf(Grain, slot), () => Describe(slot));

    protected override decimal Compute(Slot slot)
    {
        if (_supplied is not null && SuppliedAt(slot) is { } given)
        {
            return given;
        }

        var version = _throughoutPeriod is { } known && IsInPeriod(slot) ? known : VersionAt(slot);
        if (version.Frame is null)
        {
            return version.Table is null ? version.Stated : LookUp(version.Table, slot);
        }

        var depth = ++Evaluator.Depth;
        try
        {
            if (depth % StackCheckInterval == 0)
            {
                RequireRoom(depth);
            }

            var value = version.Kernel!.Run(version.Frame, slot);
            if (version.IsSuppliedElsewhere && value != 0)
            {
                Evaluator.Calculation.PartlySupplied[symbol] = true;
            }

            return value;
        }
        catch (CellException failure) when (PassingThrough(failure, slot, version))
        {
            throw;
        }
        catch (DivideByZeroException)
        {
            throw new CellException(RunProblems.ZeroToNegativePower(Describe(slot), version.Definition));
        }
        catch (ArithmeticException)
        {
            throw Overflow(slot, version.Definition);
        }
        finally
        {
            Evaluator.Depth = depth - 1;
        }
    }

    protected override AnyColumn? MakeColumn(SlotRange slots) =>
        Evaluator.SoleDefinition(symbol, DayRuns.DaysOf(Evaluator.Timeline, Grain, slots)) switch
        {
            ExpressionDefinition { Formula: var formula } => Evaluator.ColumnOf(
                formula,
                formula.Body,
                Evaluator.ValuesFor(formula, key),
                slots
            ),
            ParameterDefinition table => Column.Of(Stated(table, slots.First)),
            TimeTable table => new TimeTableLookup(Evaluator, table).ValuesAt(slots),
            _ => null,
        };

    private static decimal LookUp(TimeTableLookup table, Slot slot) => table.RowAt(slot)?.Value ?? 0;

    private decimal? SuppliedAt(Slot slot) =>
        GivenValues.Read(Evaluator, new Cell(symbol, key, Grain, slot), _supplied, gapsAreZero: false);

    private CellException Overflow(Slot slot, Definition definition)
    {
        var problem = RunProblems.Overflow(Describe(slot), definition);
        return new CellException(problem with { Section = definition.Section.Label });
    }

    private bool PassingThrough(CellException failure, Slot slot, Version version) =>
        failure.PassingThrough(() => Describe(slot), version.Definition.Section.Label);

    private void RequireRoom(int depth)
    {
        Evaluator.RequireStack(symbol);
        if (depth > Limits.EvaluationDepth)
        {
            throw new CellException(RunProblems.TooDeep(symbol));
        }
    }

    private Version VersionAt(Slot slot)
    {
        var definition = DefinitionAt(slot);
        if (_latest?.Definition != definition)
        {
            Evaluator.Calculation.Options.Coverage?.Reach(definition);
            _latest = Prepare(definition, slot);
        }

        var life = Evaluator.Calculation.Rules.LifeOf(definition);
        if (Grain <= Grain.Day && life.Contains(Evaluator.Timeline.Period))
        {
            _throughoutPeriod ??= _latest;
        }

        return _latest;
    }

    private Version Prepare(Definition definition, Slot slot)
    {
        if (definition is ParameterDefinition table)
        {
            return new Version(table, Stated(table, slot), Kernel: null, Frame: null, IsSuppliedElsewhere: false);
        }

        if (definition is TimeTable rows)
        {
            return new Version(rows, Stated: 0, Kernel: null, Frame: null, IsSuppliedElsewhere: false)
            {
                Table = new TimeTableLookup(Evaluator, rows),
            };
        }

        var formula = ((ExpressionDefinition)definition).Formula;
        var kernel = Evaluator.Calculation.Kernels.For(formula, formula.Body);
        var frame = new CellFrame(Evaluator, kernel.Layout, Evaluator.ValuesFor(formula, key));
        return new Version(definition, Stated: 0, kernel, frame, Evaluator.Data.Has(symbol));
    }

    private decimal Stated(ParameterDefinition table, Slot slot)
    {
        var members = Evaluator.Data.NamesOf(symbol, key);
        if (Evaluator.Calculation.Rules.Setting(symbol, members) is { } setting)
        {
            return setting;
        }

        if (table.Cells.TryGetValue(ParameterCell.KeyOf(members), out var entry))
        {
            return entry.Number;
        }

        return table.MissingIsZero
            ? 0
            : throw new CellException(RunProblems.MissingCell(table, Describe(slot), members));
    }

    private string Describe(Slot slot) => new Cell(symbol, key, Grain, slot).Describe(Evaluator.Data);

    // A stated value, a table to look in, or compiled code with the frame to run it in.
    private sealed record Version(
        Definition Definition,
        decimal Stated,
        Kernel? Kernel,
        Frame? Frame,
        bool IsSuppliedElsewhere
    )
    {
        public TimeTableLookup? Table { get; init; }
    }
}
