using static Microsoft.AspNetCore.Http.StatusCodes;

namespace TariffDsl.Server;

/// <summary>The wording of problems with the server and with requests to it (TD100x and TD101x).</summary>
internal static class ServerProblems
{
    private const string SeeDescription = "see /openapi.json";
    private const int LongestQuote = 200;

    public static TariffException CannotListen(int port, bool isInUse, string reason) =>
        new(
            Error(
                "TD1000",
                isInUse ? $"port {port} is already in use" : $"cannot listen on port {port}: {reason}",
                "name another with --port, or give --port 0 for any free one"
            )
        );

    public static TariffException NoSuchPath(string path) =>
        new(Error("TD1001", $"there is no file or folder {Quote(path)}", "check the path, and start again"));

    public static RefusedRequestException NoToken() =>
        Refuse(
            Status401Unauthorized,
            "TD1002",
            "this needs the server's token, which is new at each start",
            "open the whole address that 'tariff serve' printed; a program sends 'Authorization: Bearer TOKEN'"
        );

    public static RefusedRequestException Foreign(string header) =>
        Refuse(
            Status403Forbidden,
            "TD1003",
            $"the request's {header} is not this server",
            "use the address that 'tariff serve' printed"
        );

    public static RefusedRequestException NoRoute(string path, IEnumerable<string> known) =>
        Refuse(
            Status404NotFound,
            "TD1004",
            $"there is nothing at {Quote(path)}",
            MessageText.Suggest(path, known, SeeDescription)
        );

    public static RefusedRequestException WrongMethod(string method, IEnumerable<string> allowed) =>
        Refuse(
            Status405MethodNotAllowed,
            "TD1004",
            $"this route does not take {method}",
            $"use {string.Join(" or ", allowed)}"
        );

    public static RefusedRequestException NotFound(string what, string remedy) =>
        Refuse(Status404NotFound, "TD1004", $"there is no {what}", remedy);

    public static RefusedRequestException BadBody(string why) =>
        Refuse(
            Status400BadRequest,
            "TD1005",
            $"the request's body {why}",
            """send one JSON object in UTF-8, such as {"period": "2030-11"}"""
        );

    public static RefusedRequestException UnknownKey(string key, IReadOnlyList<string> known)
    {
        var listed = known.Count == 0 ? "this route takes none" : $"the keys are {string.Join(", ", known)}";
        return Refuse(
            Status400BadRequest,
            "TD1006",
            $"unknown key {Quote(key)}",
            MessageText.Suggest(key, known, listed)
        );
    }

    public static RefusedRequestException NotOffered(string key, string remedy) =>
        Refuse(Status400BadRequest, "TD1006", $"a request cannot give {Quote(key)}", remedy);

    public static RefusedRequestException RepeatedKey(string key) =>
        Refuse(Status400BadRequest, "TD1006", $"the key {Quote(key)} is given twice", "give it once");

    public static RefusedRequestException BadValue(string key, string value, string remedy) =>
        Refuse(Status400BadRequest, "TD1007", $"{Quote(value)} does not fit {Quote(key)}", remedy);

    public static RefusedRequestException Needs(string what, string remedy) =>
        Refuse(Status400BadRequest, "TD1008", $"this needs {what}", remedy);

    public static TariffException NoData() =>
        new(Error("TD1008", "this needs period data", "upload some, or name it when starting 'tariff serve'"));

    // One message for both, so that it does not tell which files exist elsewhere.
    public static RefusedRequestException OutOfReach(string path) =>
        Refuse(
            Status400BadRequest,
            "TD1009",
            $"{Quote(path)} is not within the pack, the given data or the uploads",
            "upload it, or name it when starting 'tariff serve'; a link must not lead out of them"
        );

    public static RefusedRequestException NoRevisions(string side) =>
        Refuse(
            Status400BadRequest,
            "TD1009",
            $"{Quote(side)} is a git revision, which lies outside the pack",
            "use the command 'tariff diff', or upload that revision's pack"
        );

    public static RefusedRequestException BadUploadName(string name, string why) =>
        Refuse(Status400BadRequest, "TD1010", $"{Quote(name)} cannot name an upload: {why}", "rename the file");

    public static RefusedRequestException UploadInForm() =>
        Refuse(
            Status400BadRequest,
            "TD1005",
            "the request's body is a form",
            "send the file's own bytes, as 'curl -T FILE' does"
        );

    public static Diagnostic NotSettled(Diagnostic reason, IEnumerable<string> tariffs) =>
        reason with
        {
            Details = [.. reason.Details, $"not settled: {string.Join(", ", tariffs)}"],
        };

    public static RefusedRequestException BodyTooLarge(long limit) =>
        TooLarge($"the request's body is larger than {Size(limit)}", "send files as uploads");

    public static RefusedRequestException UploadTooLarge(long limit) =>
        TooLarge($"the file is larger than {Size(limit)}", "zip it, or name it when starting 'tariff serve'");

    public static RefusedRequestException UploadsFull(ServerLimits limits) =>
        TooLarge(
            $"the uploads would be more than {MessageText.Count(limits.Uploads, "file")} or {Size(limits.AllUploadsBytes)}",
            "remove some, or name their folder when starting 'tariff serve'"
        );

    public static RefusedRequestException Busy(ServerLimits limits) =>
        Refuse(
            Status429TooManyRequests,
            "TD1012",
            $"the server is busy, with {limits.RunsAtOnce} working and {limits.RunsWaiting} waiting",
            "try again when some have ended"
        );

    public static RefusedRequestException Cancelled() =>
        Refuse(Status409Conflict, "TD1013", "the work was cancelled", "ask again to start it afresh");

    public static RefusedRequestException FileSystem(Exception failure) =>
        Refuse(Status500InternalServerError, "TD0504", failure.Message, "check the disk's space and the file's rights");

    public static RefusedRequestException OutOfMemory() =>
        Refuse(Status500InternalServerError, "TD0505", "out of memory", "settle a shorter period from less data");

    public static RefusedRequestException Fault(Exception failure) =>
        Refuse(
            Status500InternalServerError,
            "TD0506",
            $"a fault in the tool itself: {failure.GetType().Name}: {failure.Message}",
            "please report it, with the request and the files"
        );

    private static RefusedRequestException TooLarge(string message, string remedy) =>
        Refuse(Status413PayloadTooLarge, "TD1011", message, remedy);

    private static string Size(long bytes) => bytes >= 1 << 20 ? $"{bytes >> 20} MiB" : $"{bytes} bytes";

    private static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    private static RefusedRequestException Refuse(int status, string code, string message, string remedy) =>
        new(status, Error(code, message, remedy));

    private static Diagnostic Error(string code, string message, string remedy) =>
        new(Severity.Error, code, message, Remedy: remedy);
}
