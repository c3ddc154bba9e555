namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Reads the IntervalBlock on which a cursor stands.</summary>
internal sealed class BlockParser(Feed feed, XmlCursor xml)
{
    public void Fill(IntervalBlock block)
    {
        var depth = xml.Depth;
        while (xml.NextChild(depth))
        {
            switch (xml.Name)
            {
                case "interval":
                    block.Interval = ReadPeriod();
                    break;
                case "IntervalReading":
                    block.Readings.Add(ReadReading(block));
                    break;
                default:
                    RefuseReadingsWithin();
                    break;
            }
        }

        block.Readings.TrimExcess();
    }

    private Reading ReadReading(IntervalBlock block)
    {
        var line = xml.Line;
        var depth = xml.Depth;
        Period? period = null;
        decimal? value = null;
        decimal? cost = null;
        string? doubt = null;
        var isRated = false;
        while (xml.NextChild(depth))
        {
            switch (xml.Name)
            {
                case "timePeriod" when period is null:
                    period = ReadPeriod();
                    break;
                case "value" when value is null:
                    value = xml.Number(NumberRange.Value);
                    break;
                case "cost" when cost is null:
                    cost = xml.Number(NumberRange.Cost);
                    break;
                case "timePeriod" or "value" or "cost":
                    throw Misplaced(line, $"has more than one {xml.Name}");
                case "ReadingQuality":
                    doubt = ReadDoubt() ?? doubt;
                    isRated = true;
                    break;
            }
        }

        block.RatedCount += isRated ? 1 : 0;
        if (doubt is not null)
        {
            block.Marks.Add(new QualityMark(line, doubt));
        }

        return new Reading(
            line,
            period?.Seconds ?? Reading.NoLength,
            period?.Start ?? Reading.NoStart,
            value ?? Reading.NoValue,
            (long?)cost ?? Reading.NoCost
        );
    }

    private Period ReadPeriod()
    {
        var period = default(Period);
        var depth = xml.Depth;
        while (xml.NextChild(depth))
        {
            period = xml.Name switch
            {
                "start" => period with { Start = (long?)xml.Number(NumberRange.Start) },
                "duration" => period with { Seconds = (int?)xml.Number(NumberRange.Length) },
                _ => period,
            };
        }

        return period;
    }

    private string? ReadDoubt()
    {
        var text = xml.Text();
        if (int.TryParse(text, out var quality))
        {
            return EspiCodes.Doubt(quality);
        }

        return text.StartsWith("estimate", StringComparison.OrdinalIgnoreCase) ? "estimated" : null;
    }

    private void RefuseReadingsWithin()
    {
        var wrapper = xml.Name;
        var depth = xml.Depth;
        while (xml.NextChild(depth))
        {
            if (xml.Name is "IntervalReading" or "value")
            {
                throw Misplaced(xml.Line, $"is written inside {DataProblems.Quote(wrapper)}, which ESPI does not have");
            }
        }
    }

    private TariffException Misplaced(int line, string fault) =>
        new(GreenButtonProblems.Misplaced(feed.At(line), fault));
}
