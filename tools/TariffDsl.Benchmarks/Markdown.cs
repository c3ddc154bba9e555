namespace TariffDsl.Benchmarks;

/// <summary>Prints a table a row at a time, as its figures come in.</summary>
internal static class Markdown
{
    public static void Header(params string[] titles)
    {
        Row(titles);
        Console.WriteLine($"|{string.Concat(titles.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
