package org.rdfpath.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.zip.CRC32C;

/**
 * A small file that spares a command the parsing of a long manifest. In a store of thousands of
 * predicates, nearly all of the manifest lists partitions' files, and a query needs few of them.
 * The index repeats everything else, and says where in the manifest each block of those entries is,
 * so that a block is read when first needed.
 *
 * <p>The file consists of its own checksum, a length, and one zstd frame that expands to that
 * length. The frame holds the name of the manifest's commit marker; the manifest without
 * partitions; each partition's id, size and IRI; and the start, length and checksum of each block
 * of entries.
 */
final class ManifestIndex {
  /** With fewer predicates, the manifest is read about as soon as an index. */
  static final int MIN_PREDICATES = 100;

  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 2 * Integer.BYTES;
  private static final int BLOCK_ENTRIES = 16;
  private static final int BLOCK_BYTES = 3 * Integer.BYTES;

  private final StoreFiles files;
  private final ByteBuffer blocks;
  private final AtomicReferenceArray<List<Partition>> entries;

  private ManifestIndex(StoreFiles files, ByteBuffer blocks) {
    this.files = files;
    this.blocks = blocks;
    this.entries = new AtomicReferenceArray<>(blocks.remaining() / BLOCK_BYTES);
  }

  /** The index of a manifest, given its text and where its entries start. */
  static byte[] write(Manifest manifest, byte[] json, int[] starts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    List<Partition> partitions = manifest.partitions();
    out.writeInt(VERSION);
    put(Layout.commitMarker(json).getBytes(UTF_8), out);
    put(ManifestJson.write(manifest.with(List.of())), out);
    out.writeInt(partitions.size());
    for (Partition partition : partitions) {
      out.writeLong(partition.id());
      out.writeLong(partition.triples());
      put(partition.iri().getBytes(UTF_8), out);
    }
    for (int first = 0; first < partitions.size(); first += BLOCK_ENTRIES) {
      int length = starts[Math.min(partitions.size(), first + BLOCK_ENTRIES)] - starts[first];
      out.writeInt(starts[first]);
      out.writeInt(length);
      out.writeInt(checksum(json, starts[first], length));
    }
    byte[] frame = Zstd.compress(bytes.toByteArray());
    ByteBuffer index =
        ByteBuffer.allocate(HEADER_BYTES + frame.length).putInt(0).putInt(bytes.size()).put(frame);
    return index
        .putInt(0, checksum(index.array(), Integer.BYTES, index.limit() - Integer.BYTES))
        .array();
  }

  /** The manifest with this commit marker, unless the index is damaged or that of another. */
  static Optional<Manifest> read(byte[] index, String marker, StoreFiles files) throws IOException {
    if (index.length <= HEADER_BYTES
        || ByteBuffer.wrap(index).getInt()
            != checksum(index, Integer.BYTES, index.length - Integer.BYTES)) {
      return Optional.empty();
    }
    ByteBuffer in =
        ByteBuffer.wrap(
            Zstd.decompress(
                Arrays.copyOfRange(index, HEADER_BYTES, index.length),
                ByteBuffer.wrap(index).getInt(Integer.BYTES)));
    if (in.getInt() != VERSION || !text(in).equals(marker)) {
      return Optional.empty();
    }
    Manifest head = ManifestJson.read(text(in).getBytes(UTF_8));
    Partition[] partitions = new Partition[in.getInt()];
    int blockBytes = (partitions.length + BLOCK_ENTRIES - 1) / BLOCK_ENTRIES * BLOCK_BYTES;
    ManifestIndex lists = new ManifestIndex(files, in.slice(in.limit() - blockBytes, blockBytes));
    for (int i = 0; i < partitions.length; i++) {
      partitions[i] = lists.partition(i, in);
    }
    return Optional.of(head.with(List.of(partitions)));
  }

  private Partition partition(int number, ByteBuffer in) {
    long id = in.getLong();
    long triples = in.getLong();
    return new Partition(
        id,
        text(in),
        triples,
        new Listed<>(number, Partition::bySubject),
        new Listed<>(number, Partition::byObject),
        new Listed<>(number, Partition::inGraphs));
  }

  private Partition entry(int number) {
    int block = number / BLOCK_ENTRIES;
    if (entries.get(block) == null) {
      int at = block * BLOCK_BYTES;
      byte[] text =
          files.read(Layout.MANIFEST, blocks.getInt(at), blocks.getInt(at + Integer.BYTES));
      if (checksum(text, 0, text.length) != blocks.getInt(at + 2 * Integer.BYTES)) {
        throw files.damaged(Layout.MANIFEST, "its checksum is wrong");
      }
      try {
        entries.set(block, ManifestJson.readPartitions(text));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return entries.get(block).get(number % BLOCK_ENTRIES);
  }

  private static void put(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer in) {
    int length = in.getInt();
    String text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
    in.position(in.position() + length);
    return text;
  }

  private static int checksum(byte[] bytes, int from, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, from, length);
    return (int) checksum.getValue();
  }

  /** One of the lists of files in a partition's entry. */
  private final class Listed<T> extends AbstractList<T> {
    private final int number;
    private final Function<Partition, List<T>> list;

    Listed(int number, Function<Partition, List<T>> list) {
      this.number = number;
      this.list = list;
    }

    @Override
    public T get(int index) {
      return list.apply(entry(number)).get(index);
    }

    @Override
    public int size() {
      return list.apply(entry(number)).size();
    }
  }
}
