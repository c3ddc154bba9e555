using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Rules;

namespace TariffDsl.Data.Mapping;

/// <summary>Matches one table's header with the pack's names, through <c>sources.yaml</c>.</summary>
internal sealed class LayoutBuilder(RawTable table, Row header, SourceSettings settings, LoadContext context)
{
    private readonly ValueColumns _values = new(table, header, settings, context);
    private readonly TableLayout _layout = new(UnitRow.WithHeader(table, header, settings, context));
    private readonly List<Column> _columns = [];
    private readonly List<string> _unmatched = [];
    private readonly List<Diagnostic> _errors = [];

    private SourceLocation Place => table.At(header);

    /// <summary>Null if the table has nothing to read, or is refused.</summary>
    public TableLayout? Build()
    {
        settings.MarkFound(header);
        var hourFinder = new HourColumnFinder(header, Place, settings, context, _errors);
        var unmappedHours = hourFinder.Unmapped();
        foreach (var field in header.Cells.Select((cell, column) => new Field(cell.Text, column)).Except(unmappedHours))
        {
            Identify(field);
        }

        foreach (var constant in settings.Constants)
        {
            if (
                Require(constant.Name, meaning => meaning.Symbol is null, "a dimension, a time or an attribute") is
                { } meaning
            )
            {
                _columns.Add(new Column(Field.Fixed(constant.Name.Text, constant.Value), meaning));
            }
        }

        _layout.HourColumns = hourFinder.Gather(_columns, unmappedHours);
        var values = _columns.FindAll(column => column.Meaning.Symbol is not null);
        AddTimes();
        AddMembersAndAttributes(values);
        values.ForEach(AddValue);
        NameHourColumns();

        var isMemberList = _layout.Members.Count > 0 && _unmatched.Count == 0 && !_layout.TimeFields.Any();
        var hasData = values.Count > 0 || _layout.Attributes.Count > 0 || isMemberList;
        if (!hasData && _unmatched.Count == 0 && _errors.Count == 0)
        {
            context.Report(DataProblems.NoValueColumn(Place));
        }

        _errors.ForEach(context.Report);
        return hasData && _errors.Count == 0 ? _layout : null;
    }

    private void Identify(Field field)
    {
        if (field.Header.Length == 0)
        {
            if (table.Sample.FirstOrDefault(row => row.Number > header.Number && !row[field.Column].IsBlank) is { } row)
            {
                context.Report(DataProblems.UnnamedColumn(table.At(row), field.Column + 1, row[field.Column].Text));
            }

            return;
        }

        var name = _values.Split(field.Header).Name;
        var meanings = context.Names.Find(name);
        if (
            meanings.Count == 0
            && context.Names.Find(TimeHeader.WithoutZone(name)) is [{ Time: not null } zoned]
            && !HasColumnFor(zoned)
        )
        {
            meanings = [zoned];
        }

        // A header such as 'OR' or 'East' can be both a member and one of the pack's names; among members it is a member.
        var isMember = settings.OtherColumns is { HeaderIs.Count: > 0 } && meanings is [{ Symbol.TakesData: false }];
        if (
            (settings.RuleFor(field.Header) ?? (meanings.Count == 0 || isMember ? settings.OtherColumns : null)) is
            { } rule
        )
        {
            var meant = rule.Targets.Select(target =>
                Require(target, meaning => meaning.Symbol?.TakesData != false, "a name that data can give")
            );
            _columns.AddRange(meant.OfType<Meaning>().Select(meaning => new Column(field, meaning, rule)));
        }
        else if (meanings.Count > 1)
        {
            _errors.Add(DataProblems.TwoMeanings(Place, field.Header, [.. meanings.Select(meaning => meaning.Name)]));
        }
        else if (meanings is [var meaning] && meaning.Symbol?.TakesData != false)
        {
            _columns.Add(new Column(field, meaning));
        }
        else
        {
            _unmatched.Add(field.Header);
            context.ReportOnce($"column {Headers.Fold(field.Header)}", () =>
                meanings.Count > 0
                    ? DataProblems.ParameterColumn(Place, meanings[0].Name)
                    : DataProblems.UnmatchedColumn(Place, field.Header, name, context.Names.Suggestions)
            );
        }
    }

    private Meaning? Require(YamlScalar name, Func<Meaning, bool> fits, string expected)
    {
        if (context.Names.Find(name.Text) is [var meaning] && fits(meaning))
        {
            return meaning;
        }

        _errors.Add(DataProblems.UnknownTarget(name, expected, context.Names.Suggestions));
        return null;
    }

    /// <summary>Whether a column is named for a time outright, so that one such as 'Hour UTC' beside it is a second opinion.</summary>
    private bool HasColumnFor(Meaning time)
    {
        var names = header.Cells.Select(cell =>
            settings.RuleFor(cell.Text)?.Targets is [var target, ..] ? target.Text : _values.Split(cell.Text).Name
        );
        var roles = names
            .SelectMany(context.Names.Find)
            .Concat(_columns.Select(column => column.Meaning))
            .Select(meaning => meaning.Time);
        return roles.Any(role => role == time.Time || (role?.IsHour() == true && time.Time!.Value.IsHour()));
    }

    private void AddTimes()
    {
        var times = new TimeColumns(_layout, Place, context, _errors);
        foreach (var column in _columns)
        {
            if (column.Meaning.Time is { } role)
            {
                times.Add(column.Field, role);
            }
        }

        times.Complete();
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
        var named = _columns.FindAll(column =>
            column.Meaning.Dimension is not null || column.Meaning.Attributes.Count > 0
        );
        var indexes = values.SelectMany(value => value.Meaning.Symbol!.Dimensions).ToHashSet();
        foreach (var (field, meaning, _) in named)
        {
            var owned = (
                from attribute in meaning.Attributes
                from owner in named
                where owner.Meaning.Dimension == attribute.Owner && owner.Meaning != meaning
                select new AttributeField(field, attribute, owner.Field)
            ).ToList();
            if (meaning.Dimension is { } dimension && (owned.Count == 0 || indexes.Contains(dimension)))
            {
                if (_layout.Members.Find(member => member.Dimension == dimension) is { } earlier)
                {
                    _errors.Add(DataProblems.RepeatedColumn(Place, earlier.Field.Header, field.Header));
                }

                _layout.Members.Add(new MemberField(field, dimension));
            }
            else if (owned.Count == 0)
            {
                _unmatched.Add(field.Header);
                context.ReportOnce($"attribute {meaning.Name}", () =>
                    DataProblems.AttributeWithoutOwner(Place, field.Header, meaning.Attributes[0])
                );
            }
            else if (owned.Exists(other => other.Attribute != owned[0].Attribute))
            {
                _errors.Add(
                    DataProblems.TwoMeanings(
                        Place,
                        field.Header,
                        [.. owned.Select(one => $"{one.Attribute.Owner.Name}.{one.Attribute.Name}")]
                    )
                );
            }
            else
            {
                _layout.Attributes.Add(owned[0]);
            }
        }
    }

    private void AddValue(Column column)
    {
        var (symbol, members) = (column.Meaning.Symbol!, MembersOf(column));
        var missing = symbol.Dimensions.FirstOrDefault(dimension =>
            !members.Exists(member => member.Dimension == dimension)
        );
        var extra = members.Find(member => !symbol.Dimensions.Contains(member.Dimension));
        var isTimed = _layout.TimeFields.Any(field => field != _layout[TimeRole.UtcOffset]);
        var problem =
            missing is not null ? DataProblems.MissingIndex(Place, symbol, missing.Name, _unmatched)
            : extra is not null ? DataProblems.ExtraIndex(Place, symbol, extra.Field.Header)
            : symbol is { IsFlow: true, Grain: { } grain } && !isTimed
                ? DataProblems.FlowWithoutTime(Place, symbol, grain, _unmatched)
            : null;
        if (problem is not null)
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

    /// <summary>The table's member fields, then those that hold for one column alone.</summary>
    private List<MemberField> MembersOf(Column column)
    {
        var members = new List<MemberField>(_layout.Members);
        var headerMember = _values.MemberIn(column.Field.Header, column.Meaning.Symbol!);
        foreach (
            var (name, member) in column.Rule is { } rule
                ? rule.For.Concat(rule.HeaderIs.Select(name => new Constant(name, headerMember)))
                : []
        )
        {
            if (
                Require(name, meaning => meaning.Dimension is not null, "a dimension")
                is not { Dimension: { } dimension }
            )
            {
                continue;
            }

            if (members.Find(known => known.Dimension == dimension) is { } earlier)
            {
                _errors.Add(DataProblems.RepeatedColumn(name.Span.Location, earlier.Field.Header, name.Text));
            }
            else if (
                TotalWords.IsTotal(member)
                && settings.TotalRows != TotalRows.Keep
                && !dimension.StatedMembers.Contains(member)
            )
            {
                _errors.Add(DataProblems.TotalColumn(Place, member));
            }

            members.Add(new MemberField(Field.Fixed(dimension.Name, member), dimension));
        }

        return members;
    }
}
