using TariffDsl.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace TariffDsl.Rules.Layout;

internal static class YamlTokens
{
    public static List<Token> Of(SourceFile file, bool withComments)
    {
        var scanner = new Scanner(new StringReader(HiddenCharacters.Mask(file.Text)), skipComments: !withComments);
        var tokens = new List<Token>();
        while (scanner.MoveNext())
        {
            tokens.Add(scanner.Current!);
        }

        return tokens;
    }
}
