namespace TariffDsl.Tests.Fuzzing;

/// <summary>Numbers, times and headers from a grammar that is a little wider than the one that is read.</summary>
internal sealed class RandomCells(Random random)
{
    public string Number()
    {
        var whole = random.Pick(
            Digits(),
            Digits(),
            $"{Digits()}{random.Pick(",", ".", " ", "'")}{random.Next(1000):000}"
        );
        var fraction = random.Pick("", $".{Digits()}", $",{Digits()}");
        var exponent = random.Pick(
            "",
            "",
            "",
            $"{random.Pick("e", "E+", "e-")}{random.Pick("3", "28", "29", Digits())}"
        );
        var number = random.Pick("", "", "-", "+", "$", "-$", "€", "\u2212") + whole + fraction + exponent;
        return random.Pick(number, number, number, $"({number})", $"{number}%", $"{number}-");
    }

    public string Day()
    {
        if (IsUsual())
        {
            return random.Pick("2012-11-04", "2012-03-11", "11/5/2012");
        }

        var year = random.Pick("2012", "12", "0000", "0001", "1899", "1900", "2199", "9999");
        var month = random.Pick("11", "11", "03", "12", "1", "2", "0", "13");
        var day = random.Pick("04", "04", "11", "1", "31", "30", "0");
        var iso = $"{year}-{month}-{day}";
        return random.Pick(
            iso,
            iso,
            iso,
            $"{month}/{day}/{year}",
            $"{day}.{month}.{year}",
            $"{day}-Nov-{year}",
            year + month + day,
            Digits()
        );
    }

    public string Clock()
    {
        if (IsUsual())
        {
            return random.Pick("00:00", "01:00", "02:00", "03:00", "23:00", "24:00");
        }

        var minutes = random.Pick(":00", ":00", ":00", ":00:00", ":00:00.000", ":15", ":59", ":60", "");
        return HourNumber() + minutes + random.Pick("", "", "", "", " AM", " PM");
    }

    public string HourNumber() =>
        random.Pick("0", "00", "1", "01", "2", "02", "3", "12", "23", "24", "25", "26", "-1", Digits());

    public string Zone() =>
        random.Pick(
            "Z",
            "-05:00",
            "-04:00",
            "+14",
            "+19:00",
            "-0530",
            "+99:99",
            " UTC",
            " EST",
            " EDT",
            " CET",
            " UTC+1"
        );

    public string Stamp() => Day() + random.Pick("T", " ") + Clock() + (IsUsual() ? "" : Zone());

    public string Range() =>
        random.Pick(
            $"{Day()}..{Day()}",
            $"{Stamp()} to {Stamp()}",
            $"{Stamp()}/{Stamp()}",
            $"{Day()} {Clock()} - {Clock()}"
        );

    public string LongerTime() =>
        random.Pick(
            $"{Digits()}-{HourNumber()}",
            $"2012-Q{HourNumber()}",
            $"Q4 {Digits()}",
            $"Nov-{Digits()}",
            $"{HourNumber()}/2012",
            Day()
        );

    public string Header(string name)
    {
        var unit = random.Pick(
            Unit(),
            Unit(),
            $"{Unit()}/{Unit()}",
            $"{Unit()} per {Unit()}",
            $"{Unit()}/{Unit()}-{Unit()}",
            $"{Digits()} {Unit()}"
        );
        return random.Pick(
            $"{name} ({unit})",
            $"{name} [{unit}]",
            $"{name} {unit}",
            $"{name}_{unit}",
            $"({unit}) {name}",
            $"{name} ({unit}) net"
        );
    }

    /// <summary>Most parts are sound, or the first odd one would hide the rest.</summary>
    private bool IsUsual() => random.Next(3) > 0;

    private string Unit() =>
        random.Pick(
            "kWh",
            "MWh",
            "MWHr",
            "GWh",
            "Wh",
            "kW",
            "USD",
            "$",
            "cents",
            "k$",
            "%",
            "year",
            "month",
            "day",
            "h",
            "UTC",
            ""
        );

    private string Digits() => random.GetString("01234567899", random.Pick(1, 1, 2, 3, 4, 5, 6, 10, 19, 29, 40));
}
