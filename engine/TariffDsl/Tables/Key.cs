using System.Runtime.InteropServices;

namespace TariffDsl.Tables;

/// <summary>
/// The members, by number, that pick one series out of a table. Numbers follow the order of the members' names.
/// </summary>
internal sealed class Key(int[] members) : IEquatable<Key>, IComparable<Key>
{
    public static Key Empty { get; } = new([]);

    public static Key Of(params ReadOnlySpan<Member> members) =>
        new(MemoryMarshal.Cast<Member, int>(members).ToArray());

    public int Count => members.Length;

    public Member this[int position] => new(members[position]);

    public ReadOnlySpan<int> Members => members;

    /// <summary>The members at some of the positions.</summary>
    public Key Pick(int[] positions)
    {
        var picked = new int[positions.Length];
        for (var i = 0; i < picked.Length; i++)
        {
            picked[i] = members[positions[i]];
        }

        return new Key(picked);
    }

    public bool Equals(Key? other) => other is not null && Members.SequenceEqual(other.Members);

    public override bool Equals(object? obj) => Equals(obj as Key);

    public override int GetHashCode()
    {
        var hash = 0;
        foreach (var member in members)
        {
            hash = (hash * 1_000_003) + member;
        }

        return hash;
    }

    public int CompareTo(Key? other) => other is null ? 1 : Members.SequenceCompareTo(other.Members);
}
