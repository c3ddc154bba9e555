namespace TariffDsl.Rules;

/// <summary>Reads a pack's section files, with the help of other cores if there is enough text to repay them.</summary>
internal sealed class SectionQueue
{
    private const int CharactersPerThread = 16 * 1024;

    private readonly List<PackFile> _files;
    private readonly Task[] _helpers;
    private int _taken;

    /// <summary>Starts the helpers, so that the caller can read <c>pack.yaml</c> meanwhile.</summary>
    public SectionQueue(List<PackFile> files)
    {
        _files = files;
        var characters = 0L;
        files.ForEach(file => characters += file.Source.Text.Length);
        _helpers = new Task[Math.Min(characters / CharactersPerThread, Environment.ProcessorCount - 1)];
        for (var i = 0; i < _helpers.Length; i++)
        {
            _helpers[i] = Task.Run(ReadRest);
        }
    }

    /// <summary>Returns once every file's <see cref="PackFile.Section"/> is read.</summary>
    public void Finish()
    {
        ReadRest();
        Task.WaitAll(_helpers);
    }

    private void ReadRest()
    {
        for (var next = Take(); next < _files.Count; next = Take())
        {
            _ = _files[next].Section;
        }
    }

    private int Take() => Interlocked.Increment(ref _taken) - 1;
}
