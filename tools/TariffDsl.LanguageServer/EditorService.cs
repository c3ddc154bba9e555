namespace TariffDsl.LanguageServer;

/// <summary>Serves an editor of rule files by the Language Server Protocol.</summary>
public static class EditorService
{
    /// <summary>Serves one editor until it says to exit or goes away.</summary>
    /// <param name="input">The editor's messages.</param>
    /// <param name="output">Where the answers go.</param>
    /// <param name="functions">Checks a pack's C# functions; none is run.</param>
    /// <returns>The exit status that the protocol asks for.</returns>
    public static Task<int> ServeAsync(Stream input, Stream output, FunctionCompiler functions) =>
        TariffServer.ServeAsync(input, output, functions);
}
