using NodaTime;
using YamlDotNet.Core;

namespace TariffDsl.Cli.Starting;

/// <summary>Has another core set up the libraries that every pack needs, while this one reads the command line.</summary>
internal static class WarmUp
{
    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(SetUpLibraries) { IsBackground = true }.Start();
        }
    }

    // In the order in which loading a pack needs them.
    private static void SetUpLibraries()
    {
        ReadSomeYaml();
        _ = DateTimeZoneProviders.Tzdb;
    }

    // The parser compiles a regular expression when it meets its first document.
    private static void ReadSomeYaml()
    {
        var parser = new Parser(new StringReader("key: value"));
        while (parser.MoveNext()) { }
    }
}
