using LoadSim.Studies.Store;

namespace LoadSim.Tests.Running;

// Expected values are the stored bits of the same cases in another run of the same build.
public sealed class SameBitsTests : IDisposable
{
    private static readonly Lazy<Dictionary<string, string>> Expected = new(() =>
    {
        using var study = new SmallStudy();
        study.HasRun();
        return Bits(study);
    });

    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void Another_thread_count_changes_no_bit()
    {
        study.Run("--threads", "5").Succeeds();
        Assert.Equal(Expected.Value, Bits(study));
    }

    [Fact]
    public void A_case_alone_gives_the_bits_that_it_gives_in_a_full_batch()
    {
        using var alone = new SmallStudy("""
            turbine: nrel-5mw
            simulation: {duration: 8, transient: 2}
            sets: [{name: iec, wind_speed: 14, seeds: 1}]
            """);
        alone.Run().Succeeds();
        var (name, bits) = Assert.Single(Bits(alone));
        Assert.Equal(Expected.Value[name], bits);
    }

    [Fact]
    public void An_added_speed_changes_no_other_case()
    {
        study.Edit("[8, 14]", "[5, 8, 14]");
        study.Run().Succeeds();
        var bits = Bits(study);
        Assert.Equal(60, bits.Count);
        Assert.All(Expected.Value, result => Assert.Equal(result.Value, bits[result.Key]));
    }

    [Theory]
    [InlineData("DOTNET_MaxVectorTBitWidth", null)]
    [InlineData("DOTNET_EnableAVX512", "0")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128")]
    public void The_real_program_gives_the_same_bits_at_every_vector_width(string variable, string? value)
    {
        string temporary = Directory.CreateDirectory(study.Folder["tmp"]).FullName;
        Loadsim.RunProcess(study.Arguments(), null, (variable, value), ("TMPDIR", temporary), ("LC_ALL", "de_DE.UTF-8")).Succeeds();
        Assert.Equal(Expected.Value, Bits(study));
        study.AssertClean();
        Assert.Empty(Directory.GetFileSystemEntries(temporary));
    }

    private static Dictionary<string, string> Bits(SmallStudy study)
    {
        using var store = ResultStore.Open(study.Out);
        return store.Study.Sets
            .SelectMany((set, i) => store.Cases(i).Select(stored =>
                ($"{set.Name}/{stored.Case.Name}", Convert.ToHexString(ResultCodec.Encode(stored.Result!)))))
            .ToDictionary();
    }
}
