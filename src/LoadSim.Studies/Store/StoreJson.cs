using System.Text.Json.Serialization;

namespace LoadSim.Studies.Store;

/// <summary>How descriptions are stored. A property that an older file lacks reads as null or 0, whatever its initialiser says.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    IgnoreReadOnlyProperties = true,
    UseStringEnumConverter = true)]
[JsonSerializable(typeof(StudyRecord))]
[JsonSerializable(typeof(CaseRecord))]
internal sealed partial class StoreJson : JsonSerializerContext;
