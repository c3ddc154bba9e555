using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using Fluid;
using Fluid.Values;

namespace TariffDsl.Reports.Html;

/// <summary>
/// Fills a template into one self-contained file. Every string is escaped; markup can only come from an <see
/// cref="XElement"/>.
/// The page's policy allows its own style and script, by their hashes, and nothing else.
/// </summary>
internal static class Page
{
    private static readonly FluidParser Parser = new();
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };
    private static readonly TemplateOptions Options = new()
    {
        MemberAccessStrategy = UnsafeMemberAccessStrategy.Instance,
        ValueConverters = { value => value is XElement element ? Markup(ToHtml(element)) : null },
    };

    /// <summary>
    /// Writes the template called <paramref name="name"/>, with the styles and scripts of that name and of the
    /// <paramref name="parts"/>.
    /// </summary>
    public static void Write(TextWriter output, string name, string title, object model, params string[] parts)
    {
        string[] assets = ["page", .. parts, name];
        var style = string.Concat(assets.Select(asset => Asset($"{asset}.css")));
        var script = string.Concat(assets.Select(asset => Asset($"{asset}.js")));
        var policy =
            $"default-src 'none'; style-src '{Hash(style)}'; script-src '{Hash(script)}'; "
            + "base-uri 'none'; form-action 'none'";
        var context = new TemplateContext(model, Options)
            .SetValue("title", title)
            .SetValue("policy", Markup(policy))
            .SetValue("style", Markup(style))
            .SetValue("script", Markup(script));
        var body = Asset($"{name}.liquid").Replace("{{ notices }}", Asset("notices.liquid"), StringComparison.Ordinal);
        var template = Asset("page.liquid").Replace("{{ body }}", body, StringComparison.Ordinal);
        output.Write(Parser.Parse(template).Render(context, Encoder));
    }

    /// <summary>
    /// Data for a page's script. The encoder escapes <c>&lt;</c>, so no text in it can end the element that holds it.
    /// </summary>
    public static FluidValue Json(object data) => Markup(JsonSerializer.Serialize(data, JsonOptions));

    private static StringValue Markup(string html) => new(html, encode: false);

    private static string ToHtml(XElement element)
    {
        var html = new StringBuilder();
        var settings = new XmlWriterSettings
        {
            OmitXmlDeclaration = true,
            CheckCharacters = false,
            NewLineHandling = NewLineHandling.None,
        };
        using (var writer = XmlWriter.Create(html, settings))
        {
            element.WriteTo(writer);
        }

        return html.ToString();
    }

    private static string Hash(string text) =>
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // A browser hashes a script with its line ends made \n, whatever the checkout did to them.
    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name) ?? Stream.Null);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
