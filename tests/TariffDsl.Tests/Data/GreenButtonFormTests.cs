using System.Text;
using System.Text.RegularExpressions;
using static TariffDsl.Tests.Data.Espi;

namespace TariffDsl.Tests.Data;

/// <summary>How a Green Button file may be packed, written and damaged.</summary>
public sealed class GreenButtonFormTests
{
    private static readonly string Xml = Mill(Wh, Reading(0, 1500), Reading(1, 250));
    private static readonly string[] Cells = [Cell("Use", 0, 1.5m), Cell("Use", 1, 0.25m)];

    [Fact]
    public void It_is_read_loose_zipped_or_gzipped()
    {
        var gzipped = Forms.Archives.Gzip(Encoding.UTF8.GetBytes(Xml));

        Load(Xml).Clean.ShouldBe(Cells);
        Load(Sources, ("a.zip", Loads.Zip(("in/a.xml", Xml)))).Clean.ShouldBe(Cells);
        Load(Sources, ("a.xml.gz", gzipped)).Clean.ShouldBe(Cells);
    }

    [Theory]
    [InlineData("utf-8", true, "UTF-8")]
    [InlineData("utf-8", false, "utf-16")]
    [InlineData("utf-16", true, "utf-16")]
    [InlineData("iso-8859-1", false, "ISO-8859-1")]
    public void Its_encoding_is_found(string actual, bool hasMark, string declared)
    {
        var encoding = Encoding.GetEncoding(actual);
        var xml =
            $"<?xml version=\"1.0\" encoding=\"{declared}\"?>{Feed(Point("Café"), Channel(1, Wh, Reading(0, 1)))}";
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(xml)];

        Load(Sources, ("a.xml", bytes)).Clean.ShouldBe([Cell("Use", 0, 0.001m, "Café")]);
    }

    [Fact]
    public void Prefixes_and_line_ends_do_not_matter()
    {
        Load(Regex.Replace(Xml, "<(/?)", "<$1ns0:")).Clean.ShouldBe(Cells);
        Load(Xml.Replace('\n', ' ')).Clean.ShouldBe(Cells);
    }

    [Fact]
    public void Blank_lines_before_the_declaration_are_counted() =>
        Load("\r\n\r\n<?xml version=\"1.0\"?>" + Mill(Wh, Reading(0, 1, seconds: 0)))
            .Refusal.ShouldSay("a.xml:7: error TD0733", "lasts no time");

    [Fact]
    public void A_file_cut_short_anywhere_is_refused()
    {
        for (var length = Xml.IndexOf('\n'); length < Xml.Length; length += 37)
        {
            Load(Xml[..length]).Refusal.ShouldSay("a.xml", "error TD0720");
        }
    }

    [Fact]
    public void A_DTD_is_refused() =>
        Load("<!DOCTYPE feed [<!ENTITY name \"Mill\">]>" + Feed(Point("&name;"), Channel(1, Wh, Reading(0, 1))))
            .Refusal.ShouldSay("a.xml: error TD0721");

    [Theory]
    [InlineData("<settings><value>1</value></settings>")]
    [InlineData("<!DOCTYPE html><html><p>Please sign in")]
    [InlineData("not XML")]
    public void Other_XML_is_not_read(string text) =>
        Loads.Files(("a.xml", text)).Messages.ShouldHaveSingleItem().ShouldSay("a.xml: warning TD0314");

    [Fact]
    public void A_document_with_no_readings_gets_a_note()
    {
        var customer = Feed("<entry><content><Customer xmlns=\"http://naesb.org/espi/customer\"/></content></entry>");

        var loaded = Load(Sources, ("a.xml", Xml), ("b.xml", customer));

        loaded.Cells.ShouldBe(Cells);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("b.xml: note TD0723");
    }

    [Fact]
    public void A_file_that_nothing_maps_is_told_what_to_write() =>
        Loads.Files(("a.xml", Xml)).Messages.ShouldHaveSingleItem().ShouldSay("a.xml: warning TD0724", "usage_point:");

    [Theory]
    [InlineData("<value>1500", "<value>1,500")]
    [InlineData("<value>1500", "<value>1</value><value>1500")]
    [InlineData("<start>1906668000", "<start>1906668000000")]
    [InlineData("<start>1906668000", "<start>1906668000.5")]
    [InlineData("<duration>3600", "<duration>-3600")]
    public void A_faulty_element_is_refused_at_its_line(string sound, string faulty) =>
        Load(Xml.Replace(sound, faulty, StringComparison.Ordinal)).Refusal.ShouldSay("a.xml:5: error TD0722");
}
