namespace TariffDsl.Scripting;

/// <summary>A pack's functions in C#.</summary>
public static class CSharpFunctions
{
    /// <summary>
    /// As <see cref="RunOptions.Functions"/>, it lets a pack's code run with all of this program's rights.
    /// The C# compiler itself is loaded only for a pack that has functions.
    /// </summary>
    public static FunctionCompiler Compiler { get; } = new CSharpFunctionCompiler();
}
