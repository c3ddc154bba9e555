using System.CommandLine;
using NodaTime;

namespace TariffDsl.Cli.Options;

/// <summary><c>--interest</c>, and the flags that mean nothing without it.</summary>
internal sealed class InterestFlags
{
    private readonly Option<string> _rates = new("--interest")
    {
        HelpName = "FILE",
        Description = "Add interest at these annual rates: a file with the columns quarter and rate.",
    };
    private readonly Option<string> _paid = new("--paid")
    {
        HelpName = "DATE",
        Description = "Interest starts on the day after this, unless a billed file has a paid column.",
    };
    private readonly Option<string> _due = new("--due")
    {
        HelpName = "DATE",
        Description = "The last day that bears interest.",
    };
    private readonly Option<string> _rules = new("--interest-rules")
    {
        HelpName = "DIR",
        Description = "A pack that states the method of interest, in place of the built-in one.",
    };

    public InterestFlags(Command command)
    {
        command.Add(_rates);
        command.Add(_paid);
        command.Add(_due);
        command.Add(_rules);
    }

    /// <summary>Null if no interest is asked for.</summary>
    public InterestTerms? Read(ParseResult parsed)
    {
        if (parsed.GetValue(_rates) is not { } rates)
        {
            var stray = Array.Find([_paid, _due, _rules], option => parsed.GetValue(option) is not null);
            return stray is null
                ? null
                : throw UsageProblems.Needs("rates of interest", $"add --interest FILE, or leave out {stray.Name}");
        }

        var due = ReadDate(_due, parsed) ?? throw UsageProblems.Needs("the last day of interest", "add --due DATE");
        return new InterestTerms(rates, due) { Paid = ReadDate(_paid, parsed), Rules = parsed.GetValue(_rules) };
    }

    private static LocalDate? ReadDate(Option<string> option, ParseResult parsed)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        return Notation.ParseDate(text) ?? throw UsageProblems.BadValue(option.Name, text, Notation.DateRemedy);
    }
}
