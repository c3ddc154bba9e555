using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Drafts;

/// <summary>All that one record says, as rules and notes.</summary>
internal sealed class VersionDraft(UrdbRecord record, Vocabulary vocabulary)
{
    private readonly List<SectionDraft> _sections = [];
    private readonly List<string> _notes = [];

    /// <summary>The date given to a record that has none: early enough for any meter's data.</summary>
    public static DateOnly Undated => new(1970, 1, 1);

    public UrdbRecord Record => record;

    public Vocabulary Vocabulary => vocabulary;

    public DateOnly Effective => record.StartDate ?? Undated;

    public IReadOnlyList<SectionDraft> Sections => _sections;

    public IReadOnlyList<string> Notes => _notes;

    /// <summary>Whether a rule reads the use of earlier bills, which the data need not have.</summary>
    public bool LooksBack { get; set; }

    public SectionDraft Add(Heading heading)
    {
        _sections.Add(new SectionDraft(heading, this));
        return _sections[^1];
    }

    public SectionDraft? Find(Heading heading) => _sections.Find(section => section.Heading == heading);

    public void Note(string note)
    {
        if (!_notes.Contains(note))
        {
            _notes.Add(note);
        }
    }
}
