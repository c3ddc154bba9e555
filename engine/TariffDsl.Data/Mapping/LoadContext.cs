using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>What all the tables of one load share.</summary>
internal sealed class LoadContext(TableBuilder builder)
{
    private readonly HashSet<string> _subjects = [];
    private readonly HashSet<(string Code, string Message, SourceLocation? At)> _said = [];

    public LoadContext(BoundPack pack)
        : this(new TableBuilder(pack)) { }

    public BoundPack Pack => builder.Pack;

    public TableBuilder Builder => builder;

    public ColumnNames Names { get; } = new(builder.Pack);

    /// <summary>Files and folders that are not part of this load.</summary>
    public IReadOnlyList<string> PassOver { get; init; } = [];

    /// <summary>Whether the rows are laid over other data, so that a blank cell leaves a value as it was.</summary>
    public bool IsOfCorrections { get; init; }

    /// <summary>
    /// Reports a problem, unless the same was said of the same place, as a mistake in <c>sources.yaml</c> is for each
    /// file.
    /// </summary>
    public void Report(Diagnostic problem)
    {
        if (!Builder.HasEnoughErrors && _said.Add((problem.Code, problem.Message, problem.Location)))
        {
            Builder.Report(problem);
        }
    }

    /// <summary>Reports the first problem on a subject, however many files have it.</summary>
    public void ReportOnce(string subject, Func<Diagnostic> problem)
    {
        if (_subjects.Add(subject))
        {
            Builder.Report(problem());
        }
    }
}
