using System.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Editing;

public class NeovimTests
{
    [Fact]
    public void An_editors_own_client_gets_every_feature()
    {
        using var folder = new TempFolder();
        Tool.Run("init", folder.Root).Succeeded();
        var script = Repository.PathOf("tests/TariffDsl.Acceptance/Editing/every-feature.lua");
        var editor = new ProcessStartInfo(
            "nvim",
            ["--headless", "--clean", "-n", "2-network.yaml", "-c", "lua dofile(vim.env.SCRIPT)", "-c", "qall!"]
        )
        {
            WorkingDirectory = folder.Root,
            Environment = { ["SCRIPT"] = script, ["TARIFF_ASSEMBLY"] = Tool.StartInfo(".").ArgumentList[0] },
        };

        var edited = Tool.Finish(editor).Succeeded();

        var answers = edited
            .Lines.Select(line => line.Split(": ", 2))
            .ToDictionary(parts => parts[0], parts => parts[1]);
        answers.Count.ShouldBe(9, edited.Error);
        answers["hover"].ShouldMatch("kWh.*Energy delivered");
        answers["definition"].ShouldBe("1-energy.yaml:5");
        answers["references"].ShouldBe("1-energy.yaml:12 2-network.yaml:11 2-network.yaml:12");
        answers["completion"].ShouldContain("EnergyRate");
        answers["outline"].ShouldBe("Section 2");
        answers["diagnostics"].ShouldBe("12:55 unknown name 'TotalLod' did you mean 'TotalLoad'?");
        answers["fix"].ShouldBe("Change to 'TotalLoad' leaves 0");
        answers["format"].ShouldEndWith("Use[c,M] / TotalLoad[M]");
        answers["colours"].ShouldEndWith("Use c M / TotalLoad M");
        File.ReadAllText(folder.PathOf("1-energy.yaml")).ShouldContain("Use[c,P] * EnergyRate");
        Tool.Run("check", "--rules", folder.Root).Succeeded();
    }
}
