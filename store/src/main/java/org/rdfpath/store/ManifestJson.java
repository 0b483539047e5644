package org.rdfpath.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A manifest, and the index of kept names, as JSON. */
final class ManifestJson {
  /** So much of a manifest's start holds its format. */
  static final int FORMAT_BYTES = 1 << 12;

  private ManifestJson() {}

  static byte[] write(Manifest manifest) throws IOException {
    return write(manifest, new int[manifest.partitions().size() + 1]);
  }

  /** Also notes the byte at which each partition's entry starts, and where the last one ends. */
  static byte[] write(Manifest manifest, int[] starts) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonWriter json =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(text, UTF_8)))) {
      json.setIndent(" ");
      json.beginObject().name("format").value(manifest.format());
      json.name("triples").value(manifest.triples()).name("terms").value(manifest.terms());
      json.name("numbers").value(manifest.numbers()).name("termBytes").value(manifest.termBytes());
      json.name("blankScopes").value(manifest.blankScopes()).name("prefixes").beginObject();
      for (Map.Entry<String, String> prefix : manifest.prefixes().entrySet()) {
        json.name(prefix.getKey()).value(prefix.getValue());
      }
      writeFiles(json.endObject().name("dictionary"), manifest.dictionary());
      writeOptional(json, manifest);
      json.name("partitions").beginArray();
      json.flush();
      int entries = 0;
      starts[0] = text.size();
      for (Partition partition : manifest.partitions()) {
        json.beginObject().name("id").value(partition.id()).name("iri").value(partition.iri());
        writeFiles(
            json.name("triples").value(partition.triples()).name("bySubject"),
            partition.bySubject());
        writeFiles(json.name("byObject"), partition.byObject());
        writeInGraphs(json, partition.inGraphs());
        json.endObject().flush();
        starts[++entries] = text.size();
      }
      json.endArray().endObject();
    }
    text.write('\n');
    return text.toByteArray();
  }

  static byte[] write(KeptNames names) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent(" ");
      writeFiles(json.beginObject().name("names"), names.files());
      json.endObject();
    }
    return (text + "\n").getBytes(UTF_8);
  }

  static KeptNames readNames(String text) {
    return new KeptNames(readFiles(JsonParser.parseString(text).getAsJsonObject(), "names"));
  }

  /** The members that a manifest has only if they hold something. */
  private static void writeOptional(JsonWriter json, Manifest manifest) throws IOException {
    if (manifest.hasNamedGraphs()) {
      writeFiles(json.name("graphs"), manifest.graphs());
    }
    if (!manifest.saved().isEmpty()) {
      json.name("saved").beginObject();
      for (Map.Entry<String, Long> saved : manifest.saved().entrySet()) {
        json.name(saved.getKey()).value(saved.getValue());
      }
      json.endObject();
    }
  }

  private static void writeInGraphs(JsonWriter json, List<Partition.GraphFile> files)
      throws IOException {
    if (!files.isEmpty()) {
      json.name("inGraphs").beginArray();
      for (Partition.GraphFile covering : files) {
        writeMembers(json.beginObject(), covering.file());
        json.name("firstRow").value(covering.firstRow());
        json.name("triples").value(covering.triples()).endObject();
      }
      json.endArray();
    }
  }

  private static void writeFiles(JsonWriter json, List<DataFile> files) throws IOException {
    json.beginArray();
    for (DataFile file : files) {
      writeMembers(json.beginObject(), file);
      json.endObject();
    }
    json.endArray();
  }

  private static void writeMembers(JsonWriter json, DataFile file) throws IOException {
    json.name("path").value(file.path());
    json.name("bytes").value(file.bytes()).name("checksum").value(file.checksum());
    json.name("tailOffset").value(file.tailOffset());
    json.name("tailChecksum").value(file.tailChecksum());
    json.name("rows").value(file.rows()).name("keys").value(file.keys());
    json.name("firstKey").value(file.firstKey()).name("lastKey").value(file.lastKey());
  }

  /** The format version, which every version keeps first; nothing if the text has none. */
  static OptionalInt format(byte[] json) {
    String text = new String(json, 0, Math.min(json.length, FORMAT_BYTES), UTF_8);
    Matcher format = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*(\\d{1,9})\\b").matcher(text);
    return format.lookingAt()
        ? OptionalInt.of(Integer.parseInt(format.group(1)))
        : OptionalInt.empty();
  }

  /** Only one partition's entry is a tree at a time, since all may take gigabytes. */
  static Manifest read(byte[] text) throws IOException {
    JsonObject json = new JsonObject();
    List<Partition> partitions = null;
    try (JsonReader reader =
        new JsonReader(new InputStreamReader(new ByteArrayInputStream(text), UTF_8))) {
      reader.beginObject();
      while (reader.hasNext()) {
        String name = reader.nextName();
        if (name.equals("partitions")) {
          partitions = readPartitions(reader);
        } else {
          json.add(name, JsonParser.parseReader(reader));
        }
      }
      reader.endObject();
    }
    SortedMap<String, String> prefixes = new TreeMap<>();
    for (Map.Entry<String, JsonElement> prefix : json.getAsJsonObject("prefixes").entrySet()) {
      prefixes.put(prefix.getKey(), prefix.getValue().getAsString());
    }
    SortedMap<String, Long> saved = new TreeMap<>();
    if (json.has("saved")) {
      for (Map.Entry<String, JsonElement> entry : json.getAsJsonObject("saved").entrySet()) {
        saved.put(entry.getKey(), entry.getValue().getAsLong());
      }
    }
    return new Manifest(
        number(json, "numbers"),
        number(json, "termBytes"),
        number(json, "blankScopes"),
        prefixes,
        readFiles(json, "dictionary"),
        requireNonNull(partitions),
        json.has("graphs") ? readFiles(json, "graphs") : List.of(),
        saved);
  }

  /** Reads the entries between two of the starts that {@link #write} noted. */
  static List<Partition> readPartitions(byte[] entries) throws IOException {
    String text = new String(entries, UTF_8);
    return readPartitions(
        new JsonReader(new StringReader("[" + text.substring(text.indexOf('{')) + "]")));
  }

  private static List<Partition> readPartitions(JsonReader reader) throws IOException {
    List<Partition> partitions = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      JsonObject partition = JsonParser.parseReader(reader).getAsJsonObject();
      partitions.add(
          new Partition(
              number(partition, "id"),
              partition.get("iri").getAsString(),
              readFiles(partition, "bySubject"),
              readFiles(partition, "byObject"),
              readInGraphs(partition)));
    }
    reader.endArray();
    return partitions;
  }

  private static List<DataFile> readFiles(JsonObject parent, String name) {
    List<DataFile> files = new ArrayList<>();
    for (JsonElement element : parent.getAsJsonArray(name)) {
      files.add(readFile(element.getAsJsonObject()));
    }
    return files;
  }

  private static List<Partition.GraphFile> readInGraphs(JsonObject partition) {
    if (!partition.has("inGraphs")) {
      return List.of();
    }
    List<Partition.GraphFile> files = new ArrayList<>();
    for (JsonElement element : partition.getAsJsonArray("inGraphs")) {
      JsonObject file = element.getAsJsonObject();
      files.add(
          new Partition.GraphFile(
              number(file, "firstRow"), number(file, "triples"), readFile(file)));
    }
    return files;
  }

  private static DataFile readFile(JsonObject file) {
    return new DataFile(
        file.get("path").getAsString(),
        number(file, "bytes"),
        number(file, "checksum"),
        number(file, "tailOffset"),
        number(file, "tailChecksum"),
        number(file, "rows"),
        number(file, "keys"),
        number(file, "firstKey"),
        number(file, "lastKey"));
  }

  private static long number(JsonObject parent, String name) {
    return parent.get(name).getAsLong();
  }
}
