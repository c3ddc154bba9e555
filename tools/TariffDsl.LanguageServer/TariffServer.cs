using System.IO.Pipelines;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using OmniSharp.Extensions.LanguageServer.Server;
using TariffDsl.Compilation;
using TariffDsl.LanguageServer.Colouring;
using TariffDsl.LanguageServer.Fixing;
using Watcher = OmniSharp.Extensions.LanguageServer.Protocol.Models.FileSystemWatcher;

namespace TariffDsl.LanguageServer;

/// <summary>Connects the protocol's messages to the workspace and to each feature.</summary>
internal sealed class TariffServer
{
    private const string Language = "yaml";

    private static readonly TextDocumentSelector Yaml = TextDocumentSelector.ForLanguage(Language);
    private static readonly Container<string> Triggers = new("[", ",", ".");

    private readonly Lock _turn = new();
    private readonly Workspace _workspace = new();
    private readonly DiagnosticPublisher _publisher;
    private ITextDocumentLanguageServer? _documents;

    private TariffServer(IFunctionCompiler functions) =>
        _publisher = new DiagnosticPublisher(functions, message => _documents?.PublishDiagnostics(message));

    /// <summary>
    /// Serves one editor, until it says to exit or goes away, and returns the exit status.
    /// <paramref name="functions"/> only checks code; none is run.
    /// </summary>
    public static async Task<int> ServeAsync(Stream input, Stream output, IFunctionCompiler functions)
    {
        var server = new TariffServer(functions);
        var toLibrary = new Pipe();
        var fromLibrary = new Pipe();
        using var protocol = OmniSharp.Extensions.LanguageServer.Server.LanguageServer.Create(options =>
        {
            options
                .WithInput(toLibrary.Reader)
                .WithOutput(fromLibrary.Writer)
                .WithServerInfo(new ServerInfo { Name = "tariff" });

            // Requests read the text as it is when their turn comes, so a later edit is no reason to drop one.
            options.WithContentModifiedSupport(false);
            options.OnInitialized(
                (_, request, response, _) =>
                    AnnounceUnasked(request.Capabilities?.TextDocument ?? new(), response.Capabilities)
            );
            server.FollowEdits(options);
            server.AnswerRequests(options);
        });
        server._documents = protocol.TextDocument;
        _ = protocol.Initialize(CancellationToken.None);

        var editor = new MessageStream(input, output);
        var library = new MessageStream(fromLibrary.Reader.AsStream(), toLibrary.Writer.AsStream());
        return await Task.Run(new Lifecycle(editor, library).Run);
    }

    // The library announces only the features that a client mentions, though the protocol lets a client mention none.
    private static Task AnnounceUnasked(TextDocumentClientCapabilities client, ServerCapabilities server)
    {
        server.CompletionProvider ??= client.Completion.IsSupported ? null : new() { TriggerCharacters = Triggers };
        server.HoverProvider ??= client.Hover.IsSupported ? null : new(true);
        server.DefinitionProvider ??= client.Definition.IsSupported ? null : new(true);
        server.ReferencesProvider ??= client.References.IsSupported ? null : new(true);
        server.RenameProvider ??= client.Rename.IsSupported ? null : new(true);
        server.DocumentSymbolProvider ??= client.DocumentSymbol.IsSupported ? null : new(true);
        server.CodeActionProvider ??= client.CodeAction.IsSupported ? null : new(true);
        server.DocumentFormattingProvider ??= client.Formatting.IsSupported ? null : new(true);
        server.SemanticTokensProvider = new() { Legend = Colours.Legend, Full = true };
        return Task.CompletedTask;
    }

    private void FollowEdits(LanguageServerOptions options)
    {
        options.OnTextDocumentSync(
            TextDocumentSyncKind.Full,
            uri => new TextDocumentAttributes(uri, Language),
            opened => Edit(opened.TextDocument.Uri, opened.TextDocument.Text, opened.TextDocument.Version),
            closed => Edit(closed.TextDocument.Uri, null, null),
            changed => Edit(changed.TextDocument.Uri, changed.ContentChanges.Last().Text, changed.TextDocument.Version),
            (DidSaveTextDocumentParams _) => Refresh(),
            (_, _) =>
                new TextDocumentSyncRegistrationOptions(TextDocumentSyncKind.Full)
                {
                    DocumentSelector = Yaml,
                    Save = new SaveOptions(),
                }
        );
        options.OnDidChangeWatchedFiles(
            (DidChangeWatchedFilesParams _) => Refresh(),
            (_, _) =>
                new DidChangeWatchedFilesRegistrationOptions
                {
                    Watchers = new[]
                    {
                        new Watcher
                        {
                            GlobPattern = new GlobPattern("**/*.yaml"),
                            Kind = WatchKind.Create | WatchKind.Change | WatchKind.Delete,
                        },
                    },
                }
        );
    }

    private void AnswerRequests(LanguageServerOptions options)
    {
        options.OnCompletion(
            request => Ask(request, cursor => new CompletionList(Completions.At(cursor)), new CompletionList()),
            (_, _) => new CompletionRegistrationOptions { DocumentSelector = Yaml, TriggerCharacters = Triggers }
        );
        options.OnHover(
            request => Ask(request, Hovers.At, null),
            (_, _) => new HoverRegistrationOptions { DocumentSelector = Yaml }
        );
        options.OnDefinition(
            request => Ask(request, DefinitionsAt, null)!,
            (_, _) => new DefinitionRegistrationOptions { DocumentSelector = Yaml }
        );
        options.OnReferences(
            request => Ask(request, cursor => ReferencesAt(cursor, request), null)!,
            (_, _) => new ReferenceRegistrationOptions { DocumentSelector = Yaml }
        );
        options.OnPrepareRename(request => Ask(request, Renames.Prepare, null), RenameOptions);
        options.OnRename(
            request => Ask(request.TextDocument, request.Position, cursor => Renames.To(request.NewName, cursor), null),
            RenameOptions
        );
        options.OnDocumentSymbol(
            request => Ask(request.TextDocument, new Position(0, 0), OutlineAt, null)!,
            (_, _) => new DocumentSymbolRegistrationOptions { DocumentSelector = Yaml }
        );
        options.OnCodeAction(
            request => Ask(request.TextDocument, request.Range.Start, cursor => FixesAt(cursor, request), new())!,
            (_, _) =>
                new CodeActionRegistrationOptions
                {
                    DocumentSelector = Yaml,
                    CodeActionKinds = new(CodeActionKind.QuickFix),
                }
        );
        options.OnDocumentFormatting(
            request => Ask(request.TextDocument, new Position(0, 0), cursor => LayoutAt(cursor, request), null),
            (_, _) => new DocumentFormattingRegistrationOptions { DocumentSelector = Yaml }
        );

        // The library's own handler would also promise ranges and differences.
        options.OnRequest<SemanticTokensParams, SemanticTokens>(TextDocumentNames.SemanticTokensFull, request =>
            Ask(request.TextDocument, new Position(0, 0), Colours.Of, new SemanticTokens { Data = [] })
        );
    }

    private TextEditContainer? LayoutAt(Cursor cursor, DocumentFormattingParams request) =>
        new(Formatting.Of(cursor, _workspace.TextOf(request.TextDocument.Uri)));

    private static CommandOrCodeActionContainer FixesAt(Cursor cursor, CodeActionParams request)
    {
        var isWanted = request.Context?.Only?.Contains(CodeActionKind.QuickFix) ?? true;
        var fixes = isWanted ? QuickFixes.For(request.Range, cursor) : [];
        return new(fixes.Select(fix => new CommandOrCodeAction(fix)));
    }

    private static LocationOrLocationLinks? DefinitionsAt(Cursor cursor) =>
        new(Navigation.Definitions(cursor).Select(place => new LocationOrLocationLink(place)));

    private static LocationContainer? ReferencesAt(Cursor cursor, ReferenceParams request) =>
        new(Navigation.References(cursor, request.Context?.IncludeDeclaration ?? true));

    private static SymbolInformationOrDocumentSymbolContainer? OutlineAt(Cursor cursor) =>
        new(Outline.Of(cursor.File).Select(symbol => new SymbolInformationOrDocumentSymbol(symbol)));

    private static RenameRegistrationOptions RenameOptions(object capability, object client) =>
        new() { DocumentSelector = Yaml, PrepareProvider = true };

    private void Edit(DocumentUri document, string? text, int? version)
    {
        lock (_turn)
        {
            if (_workspace.Edit(document, text) is { } pack)
            {
                _publisher.Publish(pack, document, version);
            }
        }
    }

    private void Refresh()
    {
        lock (_turn)
        {
            _workspace.Packs().ForEach(pack => _publisher.Publish(pack, null, null));
        }
    }

    private Task<T> Ask<T>(TextDocumentPositionParams request, Func<Cursor, T> answer, T outsideAnyPack) =>
        Ask(request.TextDocument, request.Position, answer, outsideAnyPack);

    private Task<T> Ask<T>(TextDocumentIdentifier document, Position position, Func<Cursor, T> answer, T outsideAnyPack)
    {
        lock (_turn)
        {
            return Task.FromResult(
                _workspace.CursorAt(document.Uri, position) is { } cursor ? answer(cursor) : outsideAnyPack
            );
        }
    }
}
