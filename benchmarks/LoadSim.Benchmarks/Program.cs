using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;

// The same vector width as the loadsim program takes for itself.
Job job = Job.ShortRun.WithEnvironmentVariable("DOTNET_MaxVectorTBitWidth", "512").AsDefault();
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
