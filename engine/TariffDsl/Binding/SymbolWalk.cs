namespace TariffDsl.Binding;

/// <summary>
/// Goes through symbols depth first. It has a stack of its own, so that a long chain of formulas cannot overflow the
/// thread's.
/// </summary>
internal sealed class SymbolWalk(IReadOnlyList<Symbol> symbols, Func<Symbol, IEnumerable<BoundUse>> usesOf)
{
    private readonly bool[] _isSeen = new bool[symbols.Count];
    private readonly bool[] _isOnPath = new bool[symbols.Count];
    private readonly List<Symbol> _path = [];
    private readonly Stack<IEnumerator<BoundUse>> _usesLeft = new();
    private readonly List<Symbol> _finished = [];

    /// <summary>Is told of the symbols on each cycle, and of the use that closes it.</summary>
    public Action<List<Symbol>, BoundUse>? OnCycle { get; init; }

    /// <summary>Returns every symbol, after those that it uses as far as cycles allow.</summary>
    public List<Symbol> Run()
    {
        foreach (var root in symbols.Where(symbol => !_isSeen[symbol.Ordinal]))
        {
            Enter(root);
            while (_usesLeft.TryPeek(out var uses))
            {
                if (uses.MoveNext())
                {
                    Follow(uses.Current);
                }
                else
                {
                    Leave();
                }
            }
        }

        return _finished;
    }

    private void Follow(BoundUse use)
    {
        if (_isOnPath[use.Symbol.Ordinal])
        {
            OnCycle?.Invoke(_path[_path.IndexOf(use.Symbol)..], use);
        }
        else if (!_isSeen[use.Symbol.Ordinal])
        {
            Enter(use.Symbol);
        }
    }

    private void Enter(Symbol symbol)
    {
        _isSeen[symbol.Ordinal] = true;
        _isOnPath[symbol.Ordinal] = true;
        _path.Add(symbol);
        _usesLeft.Push(usesOf(symbol).GetEnumerator());
    }

    private void Leave()
    {
        var symbol = _path[^1];
        _finished.Add(symbol);
        _isOnPath[symbol.Ordinal] = false;
        _path.RemoveAt(_path.Count - 1);
        _usesLeft.Pop().Dispose();
    }
}
