package org.rdfpath.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.rdfpath.schemas.PartitionRow;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/**
 * Writes a store of one predicate, with id 0, as another program might: from the format's page and
 * with Parquet's own writer. Its checksums are right whatever a test puts in it.
 */
final class SmallStore {
  static final Configuration CONF = new Configuration();

  /** A change to how Parquet writes. */
  interface Tuning extends UnaryOperator<AvroParquetWriter.Builder<SpecificRecord>> {}

  List<RdfTerm> terms = IntStream.range(0, 1000).mapToObj(SmallStore::term).toList();

  /** Each edge is a pair of the node that it leaves and the one that it reaches. */
  List<long[]> forward;

  List<long[]> backward;
  int fileRows = Integer.MAX_VALUE;
  Tuning tuning = builder -> builder;
  UnaryOperator<String> manifestText = text -> text;

  SmallStore(List<long[]> edges) {
    forward = new ArrayList<>(edges);
    backward = new ArrayList<>();
    edges.forEach(edge -> backward.add(new long[] {edge[1], edge[0]}));
    backward.sort(Arrays::compare);
  }

  static RdfTerm term(int id) {
    return RdfTerm.iri("http://e/n" + (1000 + id));
  }

  Store open(Path parent) throws IOException {
    Path root = Files.createTempDirectory(parent, "store");
    Path folder = root.resolve("gen-000001-000000000000");
    List<SpecificRecord> entries = new ArrayList<>();
    terms.forEach(term -> entries.add(AvroTerms.toEntry(entries.size(), term)));
    Manifest manifest =
        new Manifest(
            0,
            0,
            0,
            new TreeMap<>(),
            List.of(write(folder, "dictionary/0.parquet", entries, row -> (Long) row.get(0))),
            List.of(new Partition(0, term(0).value(), copy(folder, false), copy(folder, true))));
    Path json = folder.resolve(Layout.MANIFEST);
    Files.write(json, ManifestJson.write(manifest));
    Files.writeString(json, manifestText.apply(Files.readString(json)));
    Files.createFile(folder.resolve(Layout.commitMarker(Files.readAllBytes(json))));
    return Store.open(FileSystems.path(root.toString()), CONF);
  }

  private List<DataFile> copy(Path folder, boolean byObject) throws IOException {
    int key = byObject ? 1 : 0;
    List<SpecificRecord> rows = new ArrayList<>();
    for (long[] edge : byObject ? backward : forward) {
      rows.add(new PartitionRow(edge[key], edge[1 - key]));
    }
    List<DataFile> files = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += fileRows) {
      String path = "triples/" + Layout.partitionFolder(0, byObject) + "/" + from + ".parquet";
      List<SpecificRecord> part = rows.subList(from, Math.min(rows.size(), from + fileRows));
      files.add(write(folder, path, part, row -> (Long) row.get(key)));
    }
    return files;
  }

  private DataFile write(
      Path folder, String path, List<SpecificRecord> rows, ToLongFunction<SpecificRecord> key)
      throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    ParquetWriter<SpecificRecord> writer =
        tuning
            .apply(
                AvroParquetWriter.<SpecificRecord>builder(new LocalOutputFile(file))
                    .withSchema(rows.get(0).getSchema())
                    .withDataModel(SpecificData.get())
                    .withConf(CONF)
                    .withWriterVersion(ParquetProperties.WriterVersion.PARQUET_2_0)
                    .withDictionaryEncoding(false)
                    .withCompressionCodec(CompressionCodecName.ZSTD)
                    .withMinRowCountForPageSizeCheck(1)
                    .withMaxRowCountForPageSizeCheck(1))
            .build();
    try (writer) {
      for (SpecificRecord row : rows) {
        writer.write(row);
      }
    }
    byte[] bytes = Files.readAllBytes(file);
    long tail =
        writer.getFooter().getBlocks().stream()
            .flatMap(group -> group.getColumns().stream())
            .mapToLong(column -> column.getStartingPos() + column.getTotalSize())
            .max()
            .orElseThrow();
    long[] keys = rows.stream().mapToLong(key).sorted().distinct().toArray();
    return new DataFile(
        path,
        bytes.length,
        checksum(bytes, 0),
        tail,
        checksum(bytes, (int) tail),
        rows.size(),
        keys.length,
        keys[0],
        keys[keys.length - 1]);
  }

  private static long checksum(byte[] bytes, int from) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, from, bytes.length - from);
    return checksum.getValue();
  }
}
