using System.Text;
using System.Xml;
using TariffDsl.Data.Csv;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Reads a document in one pass, keeping its readings and what is needed to tell what they are.</summary>
internal sealed class FeedParser
{
    private const int NoEntry = int.MaxValue - 1;

    private readonly Feed _feed;
    private readonly XmlCursor _xml;
    private Entry _entry = new();
    private int _entryDepth = NoEntry;
    private int _resources;

    private FeedParser(Feed feed, XmlCursor xml)
    {
        _feed = feed;
        _xml = xml;
    }

    /// <summary>Null if the file is some other XML.</summary>
    public static Feed? Parse(DataFile file, WatchedStream stream, XmlStart start, Encoding? stated)
    {
        using var text = new StreamReader(TextEncodings.AsUtf8(stream, stated ?? start.DeclaredEncoding));
        using var xml = new XmlCursor(file.Name, text);
        var parser = new FeedParser(new Feed(file), xml);
        var isFeed = false;
        try
        {
            while (xml.Next())
            {
                isFeed |= xml.Name == "feed";
                parser.ReadElement();
            }
        }
        catch (XmlException failure) when (isFeed || start.NamesEspi || parser._resources > 0)
        {
            var isDtd = start.HasDtd && failure.LineNumber == 0;
            var place = parser._feed.At(failure.LineNumber);
            throw new TariffException(
                isDtd ? GreenButtonProblems.HasDtd(file.Name) : GreenButtonProblems.BrokenXml(place, failure.Message)
            );
        }
        catch (XmlException)
        {
            return null;
        }

        return start.NamesEspi || parser._resources > 0 ? parser._feed : null;
    }

    private void ReadElement()
    {
        if (_xml.Depth <= _entryDepth && _entryDepth != NoEntry)
        {
            _entry = new Entry();
            _entryDepth = NoEntry;
        }

        if (_xml.Name == "entry")
        {
            _entry = new Entry();
            _entryDepth = _xml.Depth;
        }
        else if (_xml.Depth != _entryDepth + 1 || !ReadPartOfEntry())
        {
            ReadResource();
        }
    }

    private bool ReadPartOfEntry()
    {
        switch (_xml.Name)
        {
            case "title":
                _entry.Title = string.Join(
                    ' ',
                    _xml.Text().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
                );
                return true;
            case "id":
                _entry.Id = _xml.Text();
                return true;
            case "link":
                AddLink(_xml.Attribute("rel"), Links.Bare(_xml.Attribute("href") ?? ""));
                return true;
            default:
                return false;
        }
    }

    private void AddLink(string? relation, string link)
    {
        switch (relation)
        {
            case "self":
                _entry.Self = link;
                break;
            case "up":
                _entry.Up = link;
                break;
            case "related" when link.Length > 0:
                _entry.Related.Add(link);
                break;
        }
    }

    private void ReadResource()
    {
        var line = _xml.Line;
        switch (_xml.Name)
        {
            case "UsagePoint":
                _feed.Points.Add(
                    new()
                    {
                        Entry = _entry,
                        Line = line,
                        Order = _resources++,
                    }
                );
                break;
            case "MeterReading":
                _feed.Meters.Add(
                    new()
                    {
                        Entry = _entry,
                        Line = line,
                        Order = _resources++,
                    }
                );
                break;
            case "ReadingType":
                _feed.Types.Add(
                    new()
                    {
                        Entry = _entry,
                        Line = line,
                        Order = _resources++,
                        Measure = ReadMeasure(),
                    }
                );
                break;
            case "IntervalBlock":
                _feed.Blocks.Add(
                    new()
                    {
                        Entry = _entry,
                        Line = line,
                        Order = _resources++,
                    }
                );
                new BlockParser(_feed, _xml).Fill(_feed.Blocks[^1]);
                break;
            case "UsageSummary" or "ElectricPowerUsageSummary":
                _resources++;
                ReadSummary();
                break;
            case "IntervalReading":
                throw new TariffException(GreenButtonProblems.Misplaced(_feed.At(line), "is in no IntervalBlock"));
        }
    }

    private Measure ReadMeasure()
    {
        var measure = Measure.Unknown;
        var depth = _xml.Depth;
        while (_xml.NextChild(depth))
        {
            measure = _xml.Name switch
            {
                "uom" => measure with { Uom = Code() },
                "powerOfTenMultiplier" => measure with { PowerOfTen = Whole(NumberRange.PowerOfTen) },
                "flowDirection" => measure with { FlowDirection = Code() },
                "accumulationBehaviour" or "accumulationBehavior" => measure with { Accumulation = Code() },
                "dataQualifier" => measure with { Qualifier = Code() },
                "intervalLength" => measure with { IntervalLength = Whole(NumberRange.Length) },
                "currency" => measure with { Currency = Code() },
                "defaultQuality" => measure with { DefaultQuality = Code() },
                _ => measure,
            };
        }

        return measure;
    }

    private void ReadSummary()
    {
        var depth = _xml.Depth;
        while (_xml.NextChild(depth))
        {
            if (_xml.Name == "currency" && int.TryParse(_xml.Text(), out var currency) && currency > 0)
            {
                _feed.SummaryCurrencies.Add(currency);
            }
        }
    }

    private int Code() => Whole(NumberRange.Code);

    private int Whole(NumberRange range) => (int)(_xml.Number(range) ?? 0);
}
