using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;
using StreamJsonRpc;
using Problem = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;

namespace TariffDsl.Tests.Editing;

/// <summary>
/// Talks to a <c>tariff lsp</c> process as an editor would: StreamJsonRpc on the wire, and the protocol's own types in
/// the messages.
/// </summary>
internal sealed class LspClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly LspSerializer _serializer = new();
    private readonly ConcurrentDictionary<DocumentUri, Channel<PublishDiagnosticsParams>> _published = [];
    private readonly JsonRpc _rpc;
    private int _version;

    public LspClient(ProcessStartInfo start)
    {
        Server = Process.Start(start)!;
        _rpc = new JsonRpc(
            new HeaderDelimitedMessageHandler(Server.StandardInput.BaseStream, Server.StandardOutput.BaseStream)
        );
        Action<JToken> receive = message =>
        {
            var published = message.ToObject<PublishDiagnosticsParams>(_serializer.JsonSerializer)!;
            ChannelOf(published.Uri).Writer.TryWrite(published);
        };
        _rpc.AddLocalRpcMethod(
            receive.Method,
            receive.Target,
            new JsonRpcMethodAttribute(TextDocumentNames.PublishDiagnostics)
            {
                UseSingleObjectParameterDeserialization = true,
            }
        );
        _rpc.StartListening();
    }

    public Process Server { get; }

    /// <summary>Connects as an editor that claims no capabilities, and returns the server's.</summary>
    public async Task<JToken> InitializeAsync()
    {
        var result = await AskAsync<JToken>(GeneralNames.Initialize, new { capabilities = new ClientCapabilities() });
        await TellAsync(GeneralNames.Initialized, new InitializedParams());
        return result["capabilities"]!;
    }

    public async Task<T> AskAsync<T>(string method, object request)
    {
        var answer = await _rpc.InvokeWithParameterObjectAsync<JToken?>(
                method,
                JToken.FromObject(request, _serializer.JsonSerializer)
            )
            .WaitAsync(Patience);
        return answer is null or { Type: JTokenType.Null } ? default! : answer.ToObject<T>(_serializer.JsonSerializer)!;
    }

    public Task TellAsync(string method, object message) =>
        _rpc.NotifyWithParameterObjectAsync(method, JToken.FromObject(message, _serializer.JsonSerializer));

    public async Task<Container<Problem>> OpenAsync(DocumentUri file, string text)
    {
        var document = new TextDocumentItem
        {
            Uri = file,
            LanguageId = "yaml",
            Version = ++_version,
            Text = text,
        };
        await TellAsync(TextDocumentNames.DidOpen, new DidOpenTextDocumentParams { TextDocument = document });
        return await DiagnosticsAsync(file, _version);
    }

    public async Task<Container<Problem>> TypeAsync(DocumentUri file, string text)
    {
        await TellAsync(
            TextDocumentNames.DidChange,
            new DidChangeTextDocumentParams
            {
                TextDocument = new OptionalVersionedTextDocumentIdentifier { Uri = file, Version = ++_version },
                ContentChanges = new[] { new TextDocumentContentChangeEvent { Text = text } },
            }
        );
        return await DiagnosticsAsync(file, _version);
    }

    /// <summary>The next diagnostics for a file, or those for one version of it.</summary>
    public async Task<Container<Problem>> DiagnosticsAsync(DocumentUri file, int? version = null)
    {
        while (true)
        {
            var published = await ChannelOf(file).Reader.ReadAsync().AsTask().WaitAsync(Patience);
            if (version is null || published.Version == version)
            {
                return published.Diagnostics;
            }
        }
    }

    public void Dispose()
    {
        _rpc.Dispose();
        Server.Kill();
        Server.Dispose();
    }

    private Channel<PublishDiagnosticsParams> ChannelOf(DocumentUri file) =>
        _published.GetOrAdd(file, _ => Channel.CreateUnbounded<PublishDiagnosticsParams>());
}
