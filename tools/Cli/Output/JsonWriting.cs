using System.Text.Json;

namespace Tame.Cli.Output;

/// <summary>Writes nested JSON in code of the same shape, so that every start has its end.</summary>
internal static class JsonWriting
{
    public static void Object(this Utf8JsonWriter json, string name, Action writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties();
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    public static void Strings<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
        where T : notnull
    {
        json.WriteStartArray(name);
        foreach (T item in items)
            json.WriteStringValue(item.ToString());
        json.WriteEndArray();
    }
}
