using TariffDsl.Binding;

namespace TariffDsl.Compilation;

/// <summary>
/// Compiles a pack's C# functions. It lives outside the engine, so that a C# compiler is loaded only for packs that
/// need one.
/// </summary>
internal interface IFunctionCompiler
{
    /// <summary>Compiles a function without running any of it. The delegate takes the arguments in order.</summary>
    /// <exception cref="TariffException">The code does not compile.</exception>
    Func<decimal[], decimal> Compile(FunctionDefinition function);
}
