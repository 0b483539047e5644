package org.rdfpath.jobs.load.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.ConcatenatedStreams;
import org.rdfpath.jobs.load.text.ExpansionLimit;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.rdfpath.jobs.load.text.StoredChannel;

/** Copies the wanted members out of one zip or tar archive, and out of the archives in it. */
final class ArchiveExtractor {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_MEMBERS = 1_000_000;

  private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.(?!\\.?/)|_temporary/)");

  private final Predicate<String> wanted;
  private final ScratchCopies copies;
  private final Configuration conf;
  private final ExpansionLimit expansion;
  private final List<FoundFile> members = new ArrayList<>();
  private final List<Origin> skipped = new ArrayList<>();
  private final List<Origin> replaced = new ArrayList<>();
  private int entries;

  /** Unpacks an archive; {@code wanted} judges a member's name. */
  ArchiveExtractor(
      FoundFile archive, Predicate<String> wanted, ScratchCopies copies, Configuration conf)
      throws IOException {
    this.wanted = wanted;
    this.copies = copies;
    this.conf = conf;
    this.expansion = new ExpansionLimit(archive.bytes());
    try {
      unpack(archive, 1);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static boolean isArchiveName(String name) {
    return name.matches("(?is).*\\.zip") || Compression.plainName(name).matches("(?is).*\\.tar");
  }

  List<FoundFile> members() {
    return members;
  }

  List<Origin> skipped() {
    return skipped;
  }

  /** The members that a later one of the same name stands in place of. */
  List<Origin> replaced() {
    return replaced;
  }

  private void unpack(FoundFile archive, int depth) throws IOException {
    // "tar r" updates a file by appending it, and unpacking keeps the last of each name.
    Map<String, FoundFile> latest = new LinkedHashMap<>();
    Consumer<FoundFile> keep =
        copy -> {
          if (latest.put(copy.origin().iri(), copy) != null) {
            replaced.add(copy.origin());
          }
        };
    ContentSniffer content = archive.content(conf);
    try {
      if (depth > MAX_DEPTH) {
        throw InputError.ofFile("archives nest deeper than the limit of " + MAX_DEPTH + " levels");
      } else if (!content.isZip()) {
        untar(archive, keep);
      } else if (content.compression() == Compression.NONE) {
        unzip(archive, keep);
      } else {
        try (InputStream zip = expansion.output(decompressed(archive))) {
          unpack(copies.of(zip, archive.origin()), depth + 1);
        }
      }
    } catch (InputError error) {
      throw archive.origin().refusal(error);
    }
    for (FoundFile copy : latest.values()) {
      if (isArchiveName(copy.origin().name())) {
        unpack(copy, depth + 1);
      } else {
        members.add(copy);
      }
    }
  }

  private InputStream decompressed(FoundFile archive) throws IOException {
    return InputStreams.open(expansion.input(archive.open(conf)));
  }

  private void unzip(FoundFile archive, Consumer<FoundFile> keep) throws IOException {
    try (StoredChannel channel = new StoredChannel(archive.open(conf), archive.bytes(), expansion);
        ZipFile zip =
            reading("zip", () -> ZipFile.builder().setSeekableByteChannel(channel).get())) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        if (entry.isDirectory() || !takes(archive, entry.getName(), !entry.isUnixSymlink())) {
          continue;
        } else if (!zip.canReadEntryData(entry)) {
          throw InputError.ofFile(
              entry.getName() + " is encrypted, or packed in an unusual way; unpack it first");
        }
        FoundFile copy;
        try (CheckedInputStream in =
            new CheckedInputStream(reading("zip", () -> zip.getInputStream(entry)), new CRC32())) {
          copy = copy(archive, entry.getName(), InputStreams.blamingArchive(in, "zip"));
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw InputStreams.damaged(
                "zip", new IOException(entry.getName() + " has a wrong checksum"));
          }
        }
        keep.accept(copy);
      }
    }
  }

  private void untar(FoundFile archive, Consumer<FoundFile> keep) throws IOException {
    try (InputStream bytes = decompressed(archive);
        Tar tar = new Tar(bytes)) {
      for (TarArchiveEntry entry = reading("tar", tar::getNextEntry);
          entry != null;
          entry = reading("tar", tar::getNextEntry)) {
        InputStream in = InputStreams.blamingArchive(tar, "tar");
        boolean plain = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
        if (!entry.isCheckSumOK()) {
          throw InputStreams.damaged("tar", new IOException("a header has a wrong checksum"));
        } else if (!entry.isDirectory() && takes(archive, entry.getName(), plain)) {
          keep.accept(copy(archive, entry.getName(), in));
        } else {
          expansion.output(in).transferTo(OutputStream.nullOutputStream());
        }
      }
      if (!tar.ended) {
        throw InputStreams.damaged("tar", new IOException("it ends early"));
      }
      // Reading to the end also has the decompressor compare its checksum.
      if (!ConcatenatedStreams.isOnlyZeros(expansion.output(bytes))) {
        throw InputError.ofFile("more follows the end of the tar archive; unpack it with tar -xif");
      }
    }
  }

  private boolean takes(FoundFile archive, String path, boolean plain) {
    if (++entries > MAX_MEMBERS) {
      throw InputError.ofFile("it has more files than the limit of " + MAX_MEMBERS);
    }
    Origin origin = archive.origin().member(path);
    boolean taken =
        plain
            && !HIDDEN.matcher(path).find()
            && (isArchiveName(path) || wanted.test(origin.name()));
    if (!taken) {
      skipped.add(origin);
    }
    return taken;
  }

  private FoundFile copy(FoundFile archive, String path, InputStream in) throws IOException {
    return copies.of(expansion.output(in), archive.origin().member(path));
  }

  /** The file system's own failures are unchecked here, so any other is the archive's. */
  private static <T> T reading(String kind, IOSupplier<T> step) {
    try {
      return step.get();
    } catch (IOException e) {
      throw InputStreams.damaged(kind, e.getCause() instanceof IOException cause ? cause : e);
    }
  }

  /** The library takes an archive that is cut off between two members for a whole one. */
  private static final class Tar extends TarArchiveInputStream {
    private boolean ended;

    Tar(InputStream in) {
      super(in, UTF_8.name());
    }

    @Override
    protected byte[] readRecord() throws IOException {
      byte[] record = super.readRecord();
      ended |= record != null && isEOFRecord(record);
      return record;
    }
  }
}
