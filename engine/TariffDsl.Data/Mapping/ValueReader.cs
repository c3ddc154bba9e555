using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Turns a table's value cells into packed numbers in the pack's units, or into <see cref="SeriesWriter.NoValue"/>.
/// </summary>
internal sealed class ValueReader(
    RawTable table,
    TableLayout layout,
    SourceSettings settings,
    NumberReader numbers,
    LoadContext context
)
{
    private const long LargestDigits = 99_999_999_999_999_999;
    private const int MostScale = 28;

    /// <summary>The factor of a column that needs the arithmetic of decimals.</summary>
    private const long NoFactor = 0;

    private static readonly long One = Packed.Of(1, 0);

    private readonly ValueField[] _fields = [.. layout.Values];
    private readonly long[] _factors = FactorsOf(layout.Values, context.Builder.Store);
    private readonly bool[] _hasHadBlank = new bool[layout.Values.Count];
    private readonly long[] _packed = new long[layout.Values.Count];
    private readonly Lazy<bool> _expectsDecimalComma = new(() =>
        DecimalCommaZones.Contains(context.Pack.Calendar.Zone.Id)
    );

    public char DecimalSign => numbers.DecimalSign;

    /// <summary>A row's values, good until the next call.</summary>
    public ReadOnlySpan<long> Read(Row row, RowId origin)
    {
        for (var i = 0; i < _fields.Length; i++)
        {
            _packed[i] = Pack(_fields[i].Field.In(row), i, origin);
        }

        return _packed;
    }

    /// <summary>
    /// Finishes values that the fast reader packed as the file has them, with <see cref="SeriesWriter.NoValue"/> for a
    /// blank.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Adjust(Span<long> packed, RowId origin)
    {
        for (var i = 0; i < packed.Length; i++)
        {
            if (packed[i] == SeriesWriter.NoValue)
            {
                packed[i] = Blank(i, origin);
            }
            else if (_factors[i] != One)
            {
                packed[i] = Product(packed[i], _factors[i])
                    ?? Scale(context.Builder.Store.Unpack(packed[i]), i, origin);
            }
        }
    }

    private static long[] FactorsOf(List<ValueField> fields, CellStore store)
    {
        var factors = new long[fields.Count];
        for (var i = 0; i < factors.Length; i++)
        {
            var field = fields[i];
            factors[i] = field switch
            {
                { IsAsWritten: true } => One,
                { Divisor: 1, Factor: > -LargestDigits and < LargestDigits } => store.Pack(field.Factor),
                _ => NoFactor,
            };
        }

        return factors;
    }

    /// <summary>Multiplies packed numbers as decimals would; null if the product does not pack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? Product(long value, long factor)
    {
        var scale = Packed.Scale(value) + Packed.Scale(factor);
        var high = Math.BigMul(Packed.Digits(value), Packed.Digits(factor), out var digits);
        var fits = high == digits >> 63 && digits is >= -LargestDigits and <= LargestDigits && scale <= MostScale;
        return fits && factor != NoFactor ? Packed.Of(digits, scale) : null;
    }

    private long Pack(Cell cell, int column, RowId origin)
    {
        if (cell.IsBlank)
        {
            return Blank(column, origin);
        }

        if (NumberText.IsNullWord(cell.Text))
        {
            return Absent(settings.Null ?? Absence.Error, CellProblems.Null(cell.Text), column, origin);
        }

        var field = _fields[column];
        var refusal = numbers.Read(cell, field.TakesPercentSign, out var value) ?? DoubtComma(cell);
        if (refusal is not null)
        {
            return Refuse(refusal, column, origin);
        }

        return cell.Text.Contains('%')
            ? context.Builder.Store.Pack(value * field.PercentageFactor / field.Divisor)
            : Scale(value, column, origin);
    }

    private Refusal? DoubtComma(Cell cell) =>
        cell.Text.Contains(',') && _expectsDecimalComma.Value ? numbers.DoubtComma(cell) : null;

    private long Blank(int column, RowId origin)
    {
        if (settings.Blank is { } stated)
        {
            return Absent(stated, CellProblems.BlankValue, column, origin);
        }

        if (table.HidesErrors)
        {
            return Refuse(CellProblems.BlankOrError, column, origin);
        }

        if (!_hasHadBlank[column] && !table.HasInstants)
        {
            _hasHadBlank[column] = true;
            WarnOfBlank(_fields[column].Symbol, origin);
        }

        return SeriesWriter.NoValue;
    }

    private void WarnOfBlank(Symbol symbol, RowId origin)
    {
        if (symbol.Definitions is [InputDefinition { MissingIsZero: true }] && !context.IsOfCorrections)
        {
            context.ReportOnce($"blank {symbol.Name}", () =>
                DataProblems.BlankIsZero(context.Builder.Origins.Locate(origin), symbol)
            );
        }
    }

    private long Scale(decimal value, int column, RowId origin)
    {
        var field = _fields[column];
        if (field.IsAsWritten)
        {
            return context.Builder.Store.Pack(value);
        }

        var growth = Math.Abs(field.Factor);
        if (growth > 1 && Math.Abs(value) >= decimal.MaxValue / growth / 2)
        {
            return Refuse(CellProblems.TooManyDigits(Numbers.Exact(value)), column, origin);
        }

        return context.Builder.Store.Pack(new UnitConversion(field.Factor, field.Divisor).Apply(value));
    }

    private long Absent(Absence meaning, Refusal refusal, int column, RowId origin) =>
        meaning switch
        {
            Absence.Zero => 0,
            Absence.Missing => SeriesWriter.NoValue,
            _ => Refuse(refusal, column, origin),
        };

    private long Refuse(Refusal refusal, int column, RowId origin)
    {
        context.Report(refusal.At(context.Builder.Origins.Locate(origin), _fields[column].Field.Header));
        return SeriesWriter.NoValue;
    }
}
