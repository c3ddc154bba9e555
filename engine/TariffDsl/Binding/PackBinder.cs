using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>
/// A pack and its errors. With errors the pack is partial, good for an editor's look-ups but not for running;
/// it is null if <c>pack.yaml</c> itself is wrong.
/// </summary>
internal sealed record PackAnalysis(BoundPack? Pack, IReadOnlyList<Diagnostic> Errors)
{
    /// <summary>The errors, with the warnings too unless an error left the pack partial.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        field ??= IsWhole ? PackBinder.InReadingOrder(Lint.Of(Pack!).Concat(Traps), Pack) : Errors;

    // Traps are only looked for in a pack that has no other error.
    private bool IsWhole => Errors.Count == 0 || Pack is { Traps.All.Count: > 0 };

    private IEnumerable<Diagnostic> Traps =>
        Pack!.Traps!.All.Select(trap => Pack.IsStrict ? Trap.AsError(trap.Warning) : trap.Warning);

    public BoundPack Require() => Errors.Count == 0 ? Pack! : throw new TariffException(Errors);
}

/// <summary>Takes a pack from text to bound trees, reporting every independent mistake in one pass.</summary>
internal static class PackBinder
{
    public static PackAnalysis Analyze(PackSource source)
    {
        var problems = new List<Diagnostic>(source.Problems);
        if (source.Files.FirstOrDefault(file => file.RelativePath == PackSource.ManifestName) is not { } manifest)
        {
            return new PackAnalysis(null, problems.Count > 0 ? problems : [FileProblems.NotAPack(source.Location)]);
        }

        var files = source.Files.Where(file => file != manifest && !file.BelongsToData).ToList();
        var sections = new SectionQueue(files);
        var declaration = PackReader.Read(manifest.Source, problems);
        sections.Finish();
        problems.AddRange(files.SelectMany(file => file.Section.Problems));

        var pack = declaration is null ? null : DimensionBinder.Bind(declaration, source.Location, problems);

        // Without the text of an unreadable file, there is no telling which names are really unknown.
        if (pack is not null && source.Problems.All(problem => problem.Code == FileProblems.IgnoredFileCode))
        {
            try
            {
                Bind(pack, files, problems);
            }
            catch (TariffException pastLimit)
            {
                problems.AddRange(pastLimit.Diagnostics);
                pack = null;
            }
        }

        return new PackAnalysis(pack, InReadingOrder(problems, pack, files));
    }

    public static List<Diagnostic> InReadingOrder(
        IEnumerable<Diagnostic> problems,
        BoundPack? pack,
        List<PackFile>? files = null
    )
    {
        var all = problems.ToList();
        if (all.Count == 0)
        {
            return all;
        }

        var ordered = all.DistinctBy(problem => $"{problem.Location} {problem.Message}")
            .OrderBy(problem => problem.Location?.File, StringComparer.Ordinal)
            .ThenBy(problem => problem.Location?.Line)
            .ThenBy(problem => problem.Location?.Column)
            .ToList();
        if (ordered.Count(problem => problem.Severity == Severity.Error) > Limits.RuleErrors)
        {
            ordered = [.. ordered.Take(Limits.RuleErrors), BindingProblems.TooManyErrors()];
        }

        return ordered.ConvertAll(problem => problem with { Section = SectionOf(problem.Location?.File, pack, files) });
    }

    private static string? SectionOf(string? path, BoundPack? pack, List<PackFile>? files)
    {
        if (pack?.Sections.Find(section => section.Span.File.Path == path) is { } bound)
        {
            return bound.Label;
        }

        var unread = files?.Find(file => file.Source.Path == path);
        var id = unread is null ? null : LostNames.SectionIn(unread.Source.Text);
        return string.IsNullOrEmpty(id) ? null : id;
    }

    private static void Bind(BoundPack pack, List<PackFile> files, List<Diagnostic> problems)
    {
        var declarer = new SymbolDeclarer(pack, problems);
        AddSections(pack, files, declarer.Broken, problems);
        pack.Sections.ForEach(section => new VersionBinder(pack, section, declarer, problems).Bind());
        VersionBinder.RefuseOverlaps(pack, problems);
        NamedConditions.Mark(pack, problems);

        // A formula that lacks an index is to blame, not those that name it with one: bind again, knowing which it is.
        var before = problems.Count;
        if (BindFormulas(pack, declarer.Broken, problems) is [_, ..] lacking)
        {
            declarer.Broken.UnionWith(lacking);
            problems.RemoveRange(before, problems.Count - before);
            BindFormulas(pack, declarer.Broken, problems);
        }

        new LineBinder(pack, declarer.Broken, problems).BindAll();
        TimeTableChecker.Check(pack, declarer.Broken, problems);
        CheckFormulas(pack, declarer.Broken, problems);
    }

    private static void CheckFormulas(BoundPack pack, HashSet<string> brokenNames, List<Diagnostic> problems)
    {
        var order = DependencyChecker.Order(pack);
        var inDoubt = new DependencyChecker(pack, brokenNames, problems).Check();
        inDoubt.UnionWith(new UnitChecker(pack, problems).Check(order));
        Traits.Infer(pack, order);
        inDoubt.UnionWith(brokenNames.Select(pack.Find).OfType<Symbol>());
        FlowChecker.Check(pack, order, inDoubt, problems);
        problems.AddRange(AliasChecker.Check(pack));

        // After another mistake, a formula's unit may not be the one that was meant.
        if (problems.Count == 0)
        {
            new BoundsBinder(pack, problems).BindAll();
        }

        if (problems.Count == 0)
        {
            FindTraps(pack, order, problems);
        }
    }

    private static void FindTraps(BoundPack pack, IReadOnlyList<Symbol> order, List<Diagnostic> problems)
    {
        pack.Traps = new PackTraps(pack, order);
        if (pack.IsStrict)
        {
            problems.AddRange(pack.Traps.All.Select(trap => Trap.AsError(trap.Warning)));
        }
    }

    private static void AddSections(
        BoundPack pack,
        List<PackFile> files,
        HashSet<string> brokenNames,
        List<Diagnostic> problems
    )
    {
        var byId = new Dictionary<string, Section>();

        // Of two files with one number, the one with the longer name is likelier to be the copy.
        foreach (var file in files.OrderBy(file => file.RelativePath.Length))
        {
            var read = file.Section.Declaration;
            if (read is not null && !byId.TryAdd(read.Id.Text, new Section(read)))
            {
                problems.Add(BindingProblems.SectionTwice(read.Id, byId[read.Id.Text].Span));
                brokenNames.UnionWith(LostNames.In(file, null));
            }
            else if (file.Section.Problems.Count > 0)
            {
                brokenNames.UnionWith(LostNames.In(file, read));
            }
        }

        pack.Sections.AddRange(byId.Values.OrderBy(section => section.Id, Section.Order));
    }

    /// <summary>Returns the names whose formulas use an index that they do not have.</summary>
    private static List<string> BindFormulas(BoundPack pack, HashSet<string> brokenNames, List<Diagnostic> problems)
    {
        var lacking = new List<string>();
        foreach (var definition in pack.Definitions.OfType<ExpressionDefinition>())
        {
            var source = definition.Text?.Source ?? definition.Head.Source;
            var binder = new FormulaBinder(pack, definition.Symbol, source, brokenNames, problems);
            var syntax = problems.Count > Limits.RuleErrors ? null : definition.Text?.Syntax;
            definition.Formula = binder.Bind(syntax, TypeOf(definition));
            if (binder.LacksAnIndex)
            {
                lacking.Add(definition.Symbol.Name);
            }
        }

        return lacking;
    }

    private static BoundType TypeOf(ExpressionDefinition definition) =>
        definition switch
        {
            CheckDefinition => BoundType.Condition,
            { Symbol.Type.Kind: TypeKind.Text or TypeKind.Time } => BoundType.Number,
            _ => definition.Symbol.Type,
        };
}
