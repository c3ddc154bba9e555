using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;
using TariffDsl.Scripting;

namespace TariffDsl.Cli.Verbs;

internal sealed class AmendVerb : Verb
{
    private readonly Argument<string> _section;
    private readonly Option<string> _effective = new("--effective")
    {
        HelpName = "DATE",
        Description = "The first day on which the new version is in force.",
        Required = true,
    };
    private readonly Option<string> _source = new("--source")
    {
        HelpName = "TEXT",
        Description = "The order or filing behind it.",
        Required = true,
    };
    private readonly Option<string[]> _set = new("--set")
    {
        HelpName = "Name=Value",
        Description = "A new value for a parameter, a formula or a cell such as Rate[Peak]. Give as many as change.",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Check it and show it, but write nothing.",
    };
    private readonly PackOptions _pack;

    public AmendVerb()
        : base(
            "amend",
            "Add a dated version to a section's file, keeping every line that is there.",
            "tariff amend 2.1 --effective 2031-01-01 --source \"Order 30-12\" --set Share=70%"
        )
    {
        _section = Declare(new Argument<string>("SECTION") { Description = "The section's number." });
        Add(_effective);
        Add(_source);
        Add(_set);
        Add(_dryRun);
        _pack = new PackOptions(this);

        // Taken so that one set of flags serves every verb; amending never runs a function.
        Add(new Option<bool>(ScriptsOption.Name) { Hidden = true });
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var amendment = ReadAmendment(parsed);
        var isDryRun = parsed.GetValue(_dryRun);
        var folder = _pack.Folder(parsed);
        if (!isDryRun && PackFolder.BuiltInAt(folder.Path) is { } builtIn)
        {
            throw UsageProblems.AmendsBuiltIn(builtIn.Name);
        }

        var options = new EditOptions { ShownAs = folder.ShownAs, Functions = CSharpFunctions.Compiler };
        var draft = EditablePack.Open(folder.Path, options).Draft(amendment);
        if (draft.After is null)
        {
            terminal.Report(MessagesOf(draft).Where(message => message.Severity == Severity.Error));
            terminal.Say("Nothing was written.");
            return ExitStatus.Refused;
        }

        if (!isDryRun)
        {
            draft.Save(draft.Fingerprint);
        }

        terminal.Report(MessagesOf(draft));
        terminal.WriteBytes(stream => Report.Write(draft, ReportFormat.Text, stream));
        terminal.Say(isDryRun ? "Nothing was written." : $"Wrote {draft.Files[0].Path}.");
        return ExitStatus.Done;
    }

    private static IEnumerable<Diagnostic> MessagesOf(AmendmentDraft draft) =>
        draft.Problems.Select(problem => AsTyped(problem, draft.Amendment));

    // The drafted line may never reach the file, so the marks go under what was typed.
    private static Diagnostic AsTyped(DraftProblem problem, ProposedAmendment amendment)
    {
        if (problem is not { Change: { } place, Column: > 0 })
        {
            return problem.Diagnostic;
        }

        var change = amendment.Changes[place];
        var line = change.Text.Replace('\n', ' ').Replace('\r', ' ');
        var typed = new SourceLocation($"--set {change.Name}", Line: 0, problem.Column, problem.Length, line);
        return problem.Diagnostic with { Location = typed };
    }

    private ProposedAmendment ReadAmendment(ParseResult parsed)
    {
        var date = parsed.GetRequiredValue(_effective);
        return new ProposedAmendment(
            parsed.GetRequiredValue(_section),
            Notation.ParseDate(date) ?? throw UsageProblems.BadValue(_effective.Name, date, Notation.DateRemedy),
            parsed.GetRequiredValue(_source),
            [.. parsed.GetRequiredValue(_set).Select(ReadChange)]
        );
    }

    // A member in the name's brackets may hold an equals sign, and so may a formula.
    private ProposedChange ReadChange(string text)
    {
        var sign = text.IndexOf('=');
        var opening = text.IndexOf('[');
        if (opening >= 0 && opening < sign)
        {
            sign = text.IndexOf('=', Math.Max(opening, text.IndexOf(']')));
        }

        return sign > 0
            ? new ProposedChange(text[..sign].Trim(), text[(sign + 1)..])
            : throw UsageProblems.BadValue(_set.Name, text, "write Name=Value, in quotes if it holds a space");
    }
}
