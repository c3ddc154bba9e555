namespace TariffDsl.Evaluation;

/// <summary>A value that cannot be worked out. On its way up it collects the formulas that needed the value.</summary>
internal sealed class CellException(Diagnostic problem) : Exception(problem.Message)
{
    private const int LongestTrail = 6;

    private readonly List<string> _trail = [];
    private string? _section;
    private int _depth;

    public string Code => problem.Code;

    /// <summary>
    /// Whether the very cell that was asked for is <c>undefined</c> or not in its table, rather than one that it needs.
    /// </summary>
    public bool IsUndefinedAtTop =>
        (problem.Code, _depth) is (RunProblems.UndefinedCode, 1) or (RunProblems.MissingCellCode, 0);

    public Diagnostic Diagnostic =>
        problem with
        {
            Details = [.. problem.Details, .. _trail],
            Section = problem.Section ?? _section,
        };

    /// <summary>
    /// Always false, to be called from an exception filter: catching and rethrowing at each level of a deep recursion
    /// would take minutes.
    /// </summary>
    public bool PassingThrough(Func<string> cell, string? section)
    {
        _section ??= section;
        _depth++;
        if (_depth == 1)
        {
            _trail.Add($"while working out {cell()}");
        }
        else if (_depth <= LongestTrail)
        {
            _trail.Add($"needed for {cell()}");
        }
        else if (_depth == LongestTrail + 1)
        {
            _trail.Add("and so on");
        }

        return false;
    }
}
