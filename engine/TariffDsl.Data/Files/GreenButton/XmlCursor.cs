using System.Globalization;
using System.Text;
using System.Xml;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// Steps through XML by the local names of its elements, since utilities differ in their prefixes and namespaces. It
/// takes no DTD, and fetches nothing.
/// </summary>
internal sealed class XmlCursor : IDisposable
{
    private readonly string _file;
    private readonly XmlReader _xml;

    public XmlCursor(string file, TextReader text)
    {
        var names = new NameTable();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            IgnoreWhitespace = true,
            LineNumberOffset = SkipBlankLines(text),
        };
        _file = file;
        _xml = XmlReader.Create(text, settings, new XmlParserContext(names, new AnyPrefix(names), null, XmlSpace.None));
    }

    public string Name => _xml.LocalName;

    public int Depth => _xml.Depth;

    public int Line => ((IXmlLineInfo)_xml).LineNumber;

    public void Dispose() => _xml.Dispose();

    public string? Attribute(string name) => _xml.GetAttribute(name);

    /// <summary>Moves to the start of the next element, at any depth.</summary>
    public bool Next()
    {
        while (Step())
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next child of the element at a depth, on which or inside which the cursor stands.</summary>
    public bool NextChild(int depth)
    {
        if (_xml.Depth == depth && _xml.IsEmptyElement)
        {
            return false;
        }

        while (Step() && _xml.Depth > depth)
        {
            if (_xml.NodeType == XmlNodeType.Element && _xml.Depth == depth + 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>All the text in this element, without the spaces around it.</summary>
    public string Text()
    {
        var text = "";
        var depth = _xml.Depth;
        var hasContent = !_xml.IsEmptyElement;
        while (hasContent && Step() && _xml.Depth > depth)
        {
            text += _xml.Value;
            if (Encoding.UTF8.GetByteCount(text) > DataLimits.FieldBytes)
            {
                throw PastLimit($"an element of more than {Numbers.Count(DataLimits.FieldBytes, "byte")}");
            }
        }

        return text.Trim();
    }

    /// <summary>This element's number; null if it is empty.</summary>
    public decimal? Number(NumberRange range)
    {
        var name = Name;
        var line = Line;
        var text = Text();
        if (text.Length == 0)
        {
            return null;
        }

        var isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && range.Holds(number)
            ? number
            : throw new TariffException(GreenButtonProblems.BadNumber(new(_file, line), name, text, range.Expected));
    }

    // XML allows nothing before its declaration, but a web server's template often leaves a blank line there.
    private static int SkipBlankLines(TextReader text)
    {
        var lines = 0;
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            lines += text.Read() == '\n' ? 1 : 0;
        }

        return lines;
    }

    private bool Step()
    {
        var hasNode = _xml.Read();
        return _xml.Depth <= DataLimits.XmlDepth
            ? hasNode
            : throw PastLimit($"XML nested more than {DataLimits.XmlDepth} deep");
    }

    private TariffException PastLimit(string what) => new(DataProblems.PastLimit(new(_file, Line), what));

    /// <summary>Lets a prefix be used that was never declared, as in an entry cut out of its feed.</summary>
    private sealed class AnyPrefix(XmlNameTable names) : XmlNamespaceManager(names)
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
