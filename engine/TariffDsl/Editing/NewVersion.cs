using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Editing;

/// <summary>Gathers an amendment's changes into what its version must state.</summary>
internal sealed class NewVersion(BoundPack pack, Section section, Day day, string source)
{
    private readonly OrderedDictionary<Symbol, RuleForm> _forms = [];
    private readonly List<AppliedChange> _changes = [];

    public Section Section => section;

    public Day Day => day;

    public string Source => source;

    public IReadOnlyList<AppliedChange> Changes => _changes;

    /// <summary>The version that has the same date, which the changes then join.</summary>
    public VersionDeclaration? Joined => section.Versions.FirstOrDefault(version => version.Effective == day);

    /// <exception cref="TariffException">The change names nothing that this version can state.</exception>
    public void Add(TypedChange change)
    {
        var rule = AmendableLister.RuleNamed(change.Rule, pack, section, day);
        var form = _forms.GetValueOrDefault(rule.Symbol) ?? RuleForm.Of(rule);
        var applied = form.Set(change);
        if (_changes.Exists(other => other.Name == applied.Name))
        {
            throw AmendProblems.GivenTwice(applied.Name);
        }

        if (applied.VersionIn(rule) is { } stating && stating.Effective == day)
        {
            throw AmendProblems.AlreadyStated(
                form.IsRestatedWhole ? rule.Symbol.Name : applied.Name,
                day,
                stating.Span
            );
        }

        _forms[rule.Symbol] = form;
        _changes.Add(applied);
    }

    /// <summary>The rules under their keys, such as <c>parameters</c>, in the format's order.</summary>
    public List<NewEntry> Rules() =>
        [
            .. _forms
                .Values.GroupBy(form => form.Key)
                .OrderBy(group => RuleKeys.Version.All.ToList().IndexOf(group.Key))
                .Select(group => new NewEntry(group.Key, new NewMap([.. group.Select(EntryOf)]))),
        ];

    private NewEntry EntryOf(RuleForm form)
    {
        var first = _changes.First(change => change.Symbol == form.Symbol);
        return new NewEntry(NewText.Naming(form.Symbol.Signature, first.Place), form.Write());
    }
}
