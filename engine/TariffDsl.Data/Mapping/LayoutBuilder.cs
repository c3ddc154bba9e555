using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Sorts one table's columns into times, members, attributes and values, and checks that they fit.</summary>
internal sealed class LayoutBuilder
{
    private readonly RawTable _table;
    private readonly SourceSettings _settings;
    private readonly LoadContext _context;
    private readonly Row _header;
    private readonly ValueColumns _values;
    private readonly TableLayout _layout;
    private readonly ColumnMatcher _matcher;
    private readonly List<Diagnostic> _errors = [];

    public LayoutBuilder(RawTable table, Row header, SourceSettings settings, LoadContext context)
    {
        _table = table;
        _settings = settings;
        _context = context;
        _header = header;
        _values = new ValueColumns(table, header, settings, context);
        _layout = new TableLayout(UnitRow.WithHeader(table, header, settings, context));
        _matcher = new ColumnMatcher(table, header, settings, _values, context, _errors);
        Place = table.At(header);
    }

    private SourceLocation Place { get; }

    /// <summary>Null if the table has nothing to read, or is refused.</summary>
    public TableLayout? Build()
    {
        _settings.MarkFound(_header);
        MatchColumns();
        var values = _matcher.Columns.FindAll(column => column.Meaning.Symbol is not null);
        AddTimes();
        AddMembersAndAttributes(values);
        values.ForEach(AddValue);
        NameHourColumns();

        var isAllMatched = _matcher.Unmatched.Count == 0;
        var isMemberList = _layout.Members.Count > 0 && isAllMatched && !_layout.TimeFields.Any();
        var hasData = values.Count > 0 || _layout.Attributes.Count > 0 || isMemberList;
        if (!hasData && isAllMatched && _errors.Count == 0)
        {
            _context.Report(DataProblems.NoValueColumn(Place));
        }

        _errors.ForEach(_context.Report);
        return hasData && _errors.Count == 0 ? _layout : null;
    }

    private void MatchColumns()
    {
        var hourFinder = new HourColumnFinder(_header, Place, _settings, _context, _errors);
        var unmappedHours = hourFinder.Unmapped();
        foreach (var field in Field.AllIn(_header).Except(unmappedHours))
        {
            _matcher.Add(field);
        }

        foreach (var constant in _settings.Constants)
        {
            _matcher.Add(constant);
        }

        _layout.HourColumns = hourFinder.Gather(_matcher.Columns, unmappedHours);
    }

    private void AddTimes()
    {
        var times = new TimeColumns(_layout, Place, _context, _errors);
        foreach (var column in _matcher.Columns)
        {
            if (column.Meaning.Time is { } role)
            {
                times.Add(column.Field, role);
                _layout.NamesIntervals |= column.Meaning.IsInterval;
            }
        }

        times.Complete();
        _layout.HasShortRows = ShortRowSigns.AreKnown(_layout, _table, _settings);
        _values.TakesPower = () => _layout.HasShortRows || ShortRowSigns.AreIn(_layout.SampleOf(_table), _layout);
    }

    /// <summary>A value read from a column for each hour is named after them all in messages.</summary>
    private void NameHourColumns()
    {
        for (var i = 0; _layout.HourColumns is not null && i < _layout.Values.Count; i++)
        {
            var value = _layout.Values[i];
            _layout.Values[i] = value with { Field = value.Field with { Header = _layout.HourField!.Header } };
        }
    }

    private void AddMembersAndAttributes(List<Column> values)
    {
        var named = _matcher.Columns.FindAll(column =>
            column.Meaning.Dimension is not null || column.Meaning.Attributes.Count > 0
        );
        var indexes = values.SelectMany(value => value.Meaning.Symbol!.Dimensions).ToHashSet();
        foreach (var column in named)
        {
            var owned = OwnedAttributes(column, named);
            if (column.Meaning.Dimension is { } dimension && (owned.Count == 0 || indexes.Contains(dimension)))
            {
                AddMember(column.Field, dimension);
            }
            else
            {
                AddAttribute(column, owned);
            }
        }
    }

    /// <summary>The attributes that a column can give, because another column names their owner.</summary>
    private static List<AttributeField> OwnedAttributes(Column column, List<Column> named)
    {
        var owned =
            from attribute in column.Meaning.Attributes
            from owner in named
            where owner.Meaning.Dimension == attribute.Owner && owner.Meaning != column.Meaning
            select new AttributeField(column.Field, attribute, owner.Field);
        return [.. owned];
    }

    private void AddMember(Field field, Dimension dimension)
    {
        if (_layout.Members.Find(member => member.Dimension == dimension) is { } earlier)
        {
            _errors.Add(DataProblems.RepeatedColumn(Place, earlier.Field.Header, field.Header));
        }

        _layout.Members.Add(new MemberField(field, dimension));
    }

    private void AddAttribute(Column column, List<AttributeField> owned)
    {
        var header = column.Field.Header;
        if (owned.Count == 0)
        {
            _matcher.Unmatched.Add(header);
            _context.ReportOnce($"attribute {column.Meaning.Name}", () =>
                DataProblems.AttributeWithoutOwner(Place, header, column.Meaning.Attributes[0])
            );
        }
        else if (owned.Exists(other => other.Attribute != owned[0].Attribute))
        {
            var names = owned.Select(one => $"{one.Attribute.Owner.Name}.{one.Attribute.Name}");
            _errors.Add(DataProblems.TwoMeanings(Place, header, [.. names]));
        }
        else
        {
            _layout.Attributes.Add(owned[0]);
        }
    }

    private void AddValue(Column column)
    {
        var symbol = column.Meaning.Symbol!;
        var members = MembersOf(column);
        if (IndexProblem(symbol, members) is { } problem)
        {
            _errors.Add(problem);
            return;
        }

        var fields = symbol
            .Dimensions.Select(dimension => members.FindLast(member => member.Dimension == dimension)!.Field)
            .ToList();
        if (_layout.Values.Find(value => value.Symbol == symbol && value.Members.SequenceEqual(fields)) is { } earlier)
        {
            _errors.Add(DataProblems.RepeatedColumn(Place, earlier.Field.Header, column.Field.Header));
        }

        if (_values.Read(column.Field, symbol, column.Rule, fields, _errors) is { } read)
        {
            _layout.Values.Add(read);
        }
    }

    /// <summary>Why the table's columns are not the indexes of a name; null if they are.</summary>
    private Diagnostic? IndexProblem(Symbol symbol, List<MemberField> members)
    {
        var given = members.ConvertAll(member => member.Dimension);
        if (symbol.Dimensions.Except(given).FirstOrDefault() is { } missing)
        {
            return DataProblems.MissingIndex(Place, symbol, missing.Name, _matcher.Unmatched);
        }

        if (members.Find(member => !symbol.Dimensions.Contains(member.Dimension)) is { } extra)
        {
            return DataProblems.ExtraIndex(Place, symbol, extra.Field.Header);
        }

        var isTimed = _layout.TimeFields.Any(field => field != _layout[TimeRole.UtcOffset]);
        return symbol is { IsFlow: true, Grain: { } grain } && !isTimed
            ? DataProblems.FlowWithoutTime(Place, symbol, grain, _matcher.Unmatched)
            : null;
    }

    /// <summary>The table's member fields, then those that hold for one column alone.</summary>
    private List<MemberField> MembersOf(Column column)
    {
        var members = new List<MemberField>(_layout.Members);
        foreach (var (name, member) in ConstantsOf(column))
        {
            var meaning = _matcher.Require(name, found => found.Dimension is not null, "a dimension");
            if (meaning?.Dimension is not { } dimension)
            {
                continue;
            }

            if (members.Find(known => known.Dimension == dimension) is { } earlier)
            {
                _errors.Add(DataProblems.RepeatedColumn(name.Span.Location, earlier.Field.Header, name.Text));
            }
            else if (IsTotal(member, dimension))
            {
                _errors.Add(DataProblems.TotalColumn(Place, member));
            }

            members.Add(new MemberField(Field.Fixed(dimension.Name, member), dimension));
        }

        return members;
    }

    private IEnumerable<Constant> ConstantsOf(Column column)
    {
        if (column.Rule is not { } rule)
        {
            return [];
        }

        var headerMember = _values.MemberIn(column.Field.Header, column.Meaning.Symbol!);
        return rule.For.Concat(rule.HeaderIs.Select(name => new Constant(name, headerMember)));
    }

    private bool IsTotal(string member, Dimension dimension) =>
        TotalWords.IsTotal(member)
        && _settings.TotalRows != TotalRows.Keep
        && !dimension.StatedMembers.Contains(member);
}
