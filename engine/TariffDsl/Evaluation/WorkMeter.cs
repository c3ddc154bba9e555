namespace TariffDsl.Evaluation;

/// <summary>Counts the work of one billing period.</summary>
internal sealed class WorkMeter;
