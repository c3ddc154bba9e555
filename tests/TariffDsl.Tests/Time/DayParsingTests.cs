using TariffDsl.Time;

namespace TariffDsl.Tests.Time;

public class DayParsingTests
{
    [Theory]
    [InlineData("2024-02-29")]
    [InlineData("2000-02-29")]
    [InlineData("2030-12-31")]
    public void A_date_reads_back_as_it_was_written(string text) => Day.Parse(text).ToString().ShouldBe(text);

    [Theory]
    [InlineData("2023-02-29")]
    [InlineData("2030-04-31")]
    [InlineData("2030-13-01")]
    [InlineData("2030-00-10")]
    [InlineData("2030-01-00")]
    [InlineData("2030-1-1")]
    [InlineData("2030-01-+1")]
    [InlineData("2030-01-1 ")]
    [InlineData("2030/01/01")]
    [InlineData("0000-01-01")]
    [InlineData("２０３０-01-01")]
    [InlineData("")]
    public void Anything_else_is_no_date(string text) => Day.Parse(text).ShouldBeNull();
}
