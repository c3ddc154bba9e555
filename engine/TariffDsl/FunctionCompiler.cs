using TariffDsl.Binding;
using TariffDsl.Compilation;

namespace TariffDsl;

/// <summary>
/// Compiles a pack's C# functions. The package <c>TariffDsl.Scripting</c> has the only one, so a program that does not
/// ask for it can never run a pack's code.
/// </summary>
public abstract class FunctionCompiler : IFunctionCompiler
{
    private protected FunctionCompiler() { }

    Func<decimal[], decimal> IFunctionCompiler.Compile(FunctionDefinition function) => Compile(function);

    internal abstract Func<decimal[], decimal> Compile(FunctionDefinition function);
}
