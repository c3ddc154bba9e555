namespace TariffDsl.Time;

/// <summary>
/// The time indexes of one pack. Only a pack with intervals has a letter and a column for them, so any other pack may
/// use those words for something else.
/// </summary>
internal sealed class TimeIndexes(IntervalSize? intervals)
{
    /// <summary>Finest first.</summary>
    public IReadOnlyList<Grain> All { get; } =
    [.. Enum.GetValues<Grain>().Where(grain => grain != Grain.Interval || intervals is not null)];

    public Grain Finest => All[0];

    public string LetterOf(Grain grain) => grain == Grain.Interval ? intervals!.Index : grain.Letter();

    public Grain? FromLetter(string letter) => letter == intervals?.Index ? Grain.Interval : Grains.FromLetter(letter);

    public Grain? FromNoun(string noun) =>
        intervals is not null && noun == Grain.Interval.Noun() ? Grain.Interval : Grains.FromNoun(noun);
}
