using TariffDsl.Diagnostics;

namespace TariffDsl.Tests.Syntax;

public class RecentTextsTests
{
    [Fact]
    public void Texts_that_take_each_others_place_each_get_their_own_reading()
    {
        var recent = new RecentTexts<string>(text => text + "!");

        Parallel.For(0, 20_000, i => recent.Read($"{i % 5000}").ShouldBe($"{i % 5000}!"));
    }

    [Fact]
    public void A_text_that_comes_again_is_not_read_again()
    {
        var recent = new RecentTexts<object>(_ => new object());

        recent.Read("a + b").ShouldBeSameAs(recent.Read("a + b"));
    }
}
