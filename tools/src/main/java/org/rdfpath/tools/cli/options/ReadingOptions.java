package org.rdfpath.tools.cli.options;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.RemovedInput;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.text.Texts;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options on how input files are read. */
public final class ReadingOptions {
  /** What a bad line does. */
  enum OnError {
    FAIL,
    SKIP
  }

  /** Contexts travel to every task with the job. */
  private static final int MAX_CONTEXT_BYTES = 4 << 20;

  @Option(
      names = "--syntax",
      paramLabel = "NAME",
      description =
          "Read every file as nt, nq, ttl, trig, rdfxml, jsonld, jsonl or avro, whatever its name or content.")
  @Nullable String syntax;

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description = "Resolve relative IRIs against this, and put the nodes of tables under it.")
  @Nullable String base;

  @Option(
      names = "--context",
      paramLabel = "URL=FILE",
      description = "Take a remote JSON-LD context from this file. Repeatable.")
  List<String> contexts = new ArrayList<>();

  @Option(
      names = "--on-error",
      paramLabel = "fail|skip",
      description =
          "Stop at a bad line (default), or leave it out; load lists it in a rejects file.")
  OnError onError = OnError.FAIL;

  @Mixin TableFlags tables = new TableFlags();

  public ReadOptions toOptions(boolean strict, RemovedInput removed, Configuration conf)
      throws IOException {
    String name = syntax;
    if (base != null && !Iris.isAbsolute(base)) {
      throw new BadInputException(
          "--base needs an absolute IRI, such as http://example.org/, not " + base);
    }
    Syntax chosen =
        name == null
            ? null
            : Syntax.named(name)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "there is no syntax '"
                                + name
                                + "'; expected nt, nq, ttl, trig, rdfxml, jsonld, jsonl or avro"));
    return new ReadOptions(
        chosen,
        base,
        strict,
        onError == OnError.SKIP,
        tables.toOptions(removed),
        readContexts(conf),
        false);
  }

  private Map<String, String> readContexts(Configuration conf) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String mapping : contexts) {
      // An address may have = in its query.
      int split = mapping.lastIndexOf('=');
      if (split <= 0 || split == mapping.length() - 1) {
        throw new BadInputException("--context takes URL=FILE, not " + mapping);
      }
      String file = mapping.substring(split + 1);
      Path path = FileSystems.path(file);
      try (InputStream in = FileSystems.of(path, conf).open(path)) {
        byte[] bytes = in.readNBytes(MAX_CONTEXT_BYTES + 1);
        if (bytes.length > MAX_CONTEXT_BYTES) {
          throw new BadInputException(
              "the context "
                  + file
                  + " is larger than the limit of "
                  + (MAX_CONTEXT_BYTES >> 20)
                  + " MiB");
        }
        texts.put(mapping.substring(0, split), Texts.decode(bytes, file));
      } catch (FileNotFoundException e) {
        throw new BadInputException("cannot read the context " + file + ": " + e.getMessage());
      }
    }
    return texts;
  }
}
