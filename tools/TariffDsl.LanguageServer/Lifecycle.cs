using System.Collections.Concurrent;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace TariffDsl.LanguageServer;

/// <summary>
/// Stands between the editor and the protocol library, and keeps the order that the protocol lays down: initialize,
/// work, shutdown, exit. The library serves requests after a shutdown, and does not report the end of its input.
/// </summary>
internal sealed class Lifecycle(MessageStream editor, MessageStream library)
{
    private const int ParseError = -32700;
    private const int InvalidRequest = -32600;
    private const int ServerNotInitialized = -32002;

    // The server must not outlive its editor for the sake of an answer that never comes.
    private static readonly TimeSpan PatienceAtStart = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PatienceAtEnd = TimeSpan.FromSeconds(5);

    private readonly ConcurrentDictionary<string, TaskCompletionSource<Envelope>> _unanswered = [];
    private Stage _stage = Stage.NotInitialized;

    private enum Stage
    {
        NotInitialized,
        Serving,
        ShutDown,
    }

    /// <summary>Passes messages on until the editor says to exit or goes away, and returns the exit status.</summary>
    public int Run()
    {
        _ = Task.Factory.StartNew(
            PassAnswersOn,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        var status = PassMessagesOn();
        Task.WhenAll(_unanswered.Values.Select(answer => answer.Task)).Wait(PatienceAtEnd);
        return status;
    }

    private int PassMessagesOn()
    {
        while (editor.Read() is { } body)
        {
            switch (Envelope.Of(body))
            {
                case null:
                    editor.Write(Envelope.Unknown.Refusal(ParseError, "The message is not a JSON object."));
                    break;
                case { Method: GeneralNames.Exit }:
                    return _stage == Stage.ShutDown ? 0 : 1;
                case { Method: not null, Id: not null } request:
                    Take(request, body);
                    break;
                case { Method: not null } when _stage != Stage.Serving:
                    // A notification out of turn is dropped.
                    break;
                default:
                    library.Write(body);
                    break;
            }
        }

        return 0;
    }

    private void Take(Envelope request, byte[] body)
    {
        switch (_stage, request.Method)
        {
            case (Stage.NotInitialized, GeneralNames.Initialize):
                var answer = Ask(request, body);
                var hasFailed = answer.Wait(PatienceAtStart) && answer.Result.IsError;
                _stage = hasFailed ? Stage.NotInitialized : Stage.Serving;
                break;
            case (Stage.NotInitialized, _):
                editor.Write(request.Refusal(ServerNotInitialized, "The server has not been initialized."));
                break;
            case (Stage.ShutDown, _):
                editor.Write(request.Refusal(InvalidRequest, "The server has been shut down."));
                break;
            case (_, GeneralNames.Initialize):
                editor.Write(request.Refusal(InvalidRequest, "The server is already initialized."));
                break;
            case (_, GeneralNames.Shutdown):
                _stage = Stage.ShutDown;
                editor.Write(request.EmptyAnswer());
                break;
            default:
                _ = Ask(request, body);
                break;
        }
    }

    private Task<Envelope> Ask(Envelope request, byte[] body)
    {
        var answer = _unanswered.GetOrAdd(request.Id!, _ => new TaskCompletionSource<Envelope>());
        library.Write(body);
        return answer.Task;
    }

    private void PassAnswersOn()
    {
        while (library.Read() is { } body)
        {
            editor.Write(body);
            if (Envelope.Of(body) is { Method: null, Id: { } id } answer && _unanswered.TryRemove(id, out var awaited))
            {
                awaited.SetResult(answer);
            }
        }
    }
}
