using System.Numerics;

namespace TariffDsl.Tables;

/// <summary>What is done to two vectors of digits. Each operation is a struct, so that it gets a loop of its own.</summary>
internal interface ILaneOperation
{
    static abstract Vector<long> Apply(Vector<long> left, Vector<long> right);
}

/// <summary>A comparison gives 1 or 0.</summary>
internal static class LaneOperations
{
    public readonly struct Add : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => left + right;
    }

    public readonly struct Subtract : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => left - right;
    }

    public readonly struct Multiply : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => left * right;
    }

    public readonly struct Min : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => Vector.Min(left, right);
    }

    public readonly struct Max : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => Vector.Max(left, right);
    }

    public readonly struct Less : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => -Vector.LessThan(left, right);
    }

    public readonly struct Equal : ILaneOperation
    {
        public static Vector<long> Apply(Vector<long> left, Vector<long> right) => -Vector.Equals(left, right);
    }
}
