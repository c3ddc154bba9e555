using System.Collections.Concurrent;
using System.Reflection;

namespace TariffDsl.Compilation;

/// <summary>The methods of a type that compiled code calls. Reflection is slow, so each is looked up once.</summary>
internal sealed class Methods(Type type)
{
    private readonly ConcurrentDictionary<string, MethodInfo> _known = new();

    public static Methods OfFrame { get; } = new(typeof(Frame));

    public static Methods OfArithmetic { get; } = new(typeof(Arithmetic));

    public static Methods OfResidue { get; } = new(typeof(Residue));

    public MethodInfo this[string name] => _known.GetOrAdd(name, static (key, owner) => owner.GetMethod(key)!, type);
}
