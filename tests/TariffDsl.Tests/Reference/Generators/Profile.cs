using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>The choices that a scenario's pack and data must agree on.</summary>
internal sealed record Profile(DateTimeZone Zone, Run Run, int? IntervalMinutes)
{
    /// <summary>Whether every step of the run has readings, so that formulas may read required ones.</summary>
    public bool IsDense { get; init; }

    /// <summary>Whether tables and named conditions are amended inside a month too.</summary>
    public bool TablesChangeAnyDay { get; init; }

    public Step BandStep { get; init; } = Step.Hour;

    public Step Finest => IntervalMinutes is null ? Step.Hour : Step.Interval;

    public bool HasCycles => Run.Cycles.Count > 0;

    public bool HasNewAccounts { get; } =
        Run
            .Cycles.GroupBy(cycle => cycle.Party)
            .Any(own => own.Count(cycle => cycle.Days.Last < Run.First) < CycleGenerator.FullHistory);

    /// <summary>The step of a peak and its ratchet.</summary>
    public Step PeakStep => HasCycles ? Step.Period : Step.Month;

    /// <summary>Whether a time is one party's own, and may cross a month's end.</summary>
    public bool IsCycle(Step step) => HasCycles && step == Step.Period;

    /// <summary>Whether a formula's time lies within the days that have every reading.</summary>
    public bool IsMetered(Step step) => IsDense && step < Step.Month;

    /// <summary>A monthly line that reads a table by the day is not cut by its changes, as other lines are.</summary>
    public bool MayReadTables(Step step) => !TablesChangeAnyDay || step < Step.Month;
}
