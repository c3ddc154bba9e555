using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>What is inside a cell or a shared string of an .xlsx.</summary>
/// <param name="Text">The value or text, with its runs joined; null if there is none.</param>
/// <param name="HasFormula">Whether a formula gives the value.</param>
internal readonly partial record struct XlsxContent(string? Text, bool HasFormula)
{
    /// <summary>Reads from the start of an element to its end.</summary>
    public static XlsxContent Read(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return default;
        }

        var depth = xml.Depth;
        StringBuilder? text = null;
        var hasFormula = false;
        var isInText = false;
        var isInPronunciation = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                hasFormula |= xml.LocalName == "f";
                isInPronunciation = xml.LocalName == "rPh" ? opens : isInPronunciation;
                isInText = opens && xml.LocalName is "v" or "t";
                if (xml.LocalName is "v" or "t" or "is")
                {
                    text ??= new StringBuilder();
                }

                // Inline text takes the place of a value that came before it.
                if (opens && xml.LocalName == "is")
                {
                    text!.Clear();
                }
            }
            else if (isInText && !isInPronunciation && xml.NodeType != XmlNodeType.Comment)
            {
                text!.Append(xml.Value);
            }
        }

        return new XlsxContent(text is null ? null : Escape().Replace(text.ToString(), Unescape), hasFormula);
    }

    private static string Unescape(Match escape) =>
        ((char)int.Parse(escape.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
