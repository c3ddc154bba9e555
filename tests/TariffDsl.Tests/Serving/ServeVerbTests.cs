using System.Diagnostics;
using System.Net;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

public sealed class ServeVerbTests : IDisposable
{
    private readonly ServedPack _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public void A_port_in_use_is_refused() =>
        Tool.Run("serve", "--rules", _served.Pack, "--port", $"{_served.Server.Address.Port}")
            .Refusal()
            .ShouldContain($"TD1000: port {_served.Server.Address.Port} is already in use");

    [Fact]
    public void So_are_a_port_out_of_range_missing_data_and_a_folder_that_is_no_pack()
    {
        Tool.Run("serve", "--port", "65536").Refusal().ShouldContain("TD0501");
        Tool.Run("serve", _served.Temp.PathOf("none")).Refusal().ShouldContain("TD1001");
        Tool.Run("serve", "--rules", _served.Data).Refusal().ShouldContain("pack.yaml");
    }

    // The settings name a port that is in use, so heeding any of them would stop the server from starting.
    [Fact]
    public async Task It_prints_its_address_heeds_no_settings_and_clears_up_when_it_is_stopped()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        var taken = _served.Server.Address.GetLeftPart(UriPartial.Authority);
        var scratch = Directory.CreateDirectory(_served.Temp.PathOf("scratch"));
        _served.Temp.Write("appsettings.json", $$"""{"urls": "{{taken}}"}""");
        var start = Tool.StartInfo(_served.Temp.Root, "serve", "data", "--rules", "pack", "--port", "0");
        start.Environment["ASPNETCORE_URLS"] = taken;
        start.Environment["Kestrel__Endpoints__Other__Url"] = taken;
        start.Environment["TMPDIR"] = scratch.FullName;
        using var process = Process.Start(start)!;
        try
        {
            var address = (await process.StandardOutput.ReadLineAsync()).ShouldNotBeNull();
            address.ShouldMatch(@"^http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{64}$");
            (await _served.GetWithoutToken(address)).Status.ShouldBe(HttpStatusCode.OK);
            scratch.GetDirectories().ShouldHaveSingleItem();

            Tool.Finish(new ProcessStartInfo("sh", ["-c", $"kill -TERM {process.Id}"])).Succeeded();

            (await process.StandardOutput.ReadToEndAsync()).ShouldBeEmpty();
            await process.WaitForExitAsync();
            process.ExitCode.ShouldBe(0);
            scratch.GetDirectories().ShouldBeEmpty();
        }
        finally
        {
            process.Kill();
        }
    }
}
