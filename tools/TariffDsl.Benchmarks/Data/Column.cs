using System.Globalization;

namespace TariffDsl.Benchmarks;

/// <summary>A column of made-up amounts, headed by the name of its series.</summary>
/// <param name="Series">The input that it gives.</param>
/// <param name="Most">Amounts lie between half of this and all of it.</param>
/// <param name="Places">How many decimal places they have.</param>
/// <param name="Percent">How many cells in a hundred have an amount. The others are 0.</param>
internal readonly record struct Column(Series Series, int Most, int Places = 2, int Percent = 100)
{
    /// <summary>The same column, or one of zeros if the condition fails.</summary>
    public Column OnlyIf(bool condition) => condition ? this : this with { Percent = 0 };

    public string Amount(int member, int time)
    {
        var bits = Chance.Bits(Series, member, time);
        if (!Chance.Hits(bits, Percent))
        {
            return "0";
        }

        var half = (ulong)Most * (ulong)Math.Pow(10, Places) / 2;
        var digits = half + ((bits >> 8) % half);
        var amount = new decimal(lo: (int)digits, mid: (int)(digits >> 32), hi: 0, isNegative: false, (byte)Places);
        return amount.ToString(CultureInfo.InvariantCulture);
    }
}
