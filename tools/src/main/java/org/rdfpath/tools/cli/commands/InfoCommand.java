package org.rdfpath.tools.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.cli.options.StoreOption;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Describes a store. */
@Command(
    description = "Shows a store's size, prefixes and predicates.",
    footer = {"", "Example:", "  rdfpath info --store music --format json"})
public final class InfoCommand implements Subcommand {
  /** The formats of the description. */
  enum InfoFormat {
    TEXT,
    JSON
  }

  @Mixin StoreOption store;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  InfoFormat format = InfoFormat.TEXT;

  @Override
  public void run(Invocation invocation) throws IOException {
    try (Store open = store.open(invocation)) {
      invocation.console().print(format == InfoFormat.JSON ? json(open) : text(open));
    }
  }

  static String text(Store open) {
    Manifest manifest = open.manifest();
    StringBuilder text = new StringBuilder();
    text.append("folder:   ")
        .append(FileSystems.display(open.generation().folder()))
        .append("\nformat:   ")
        .append(Manifest.FORMAT);
    text.append("\ntriples:  ")
        .append(manifest.triples())
        .append("\nterms:    ")
        .append(manifest.terms());
    text.append("\nbytes:    ")
        .append(manifest.bytes())
        .append(" (")
        .append(Units.bytes(manifest.bytes()))
        .append(")\nprefixes:\n");
    manifest
        .prefixes()
        .forEach(
            (name, iri) ->
                text.append("  ").append(name).append(": ").append(RdfTerm.iri(iri)).append('\n'));
    text.append("predicates (triples, IRI, folder):\n");
    String count = "  %" + Long.toString(manifest.triples()).length() + "d  ";
    for (Partition partition : manifest.partitions()) {
      text.append(String.format(Locale.ROOT, count, partition.triples()))
          .append(RdfTerm.iri(partition.iri()))
          .append("  ")
          .append(partition.folder(false))
          .append('\n');
    }
    return text.toString();
  }

  private static String json(Store open) throws IOException {
    Manifest manifest = open.manifest();
    String folder = FileSystems.display(open.generation().folder());
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject().name("format").value(Manifest.FORMAT).name("folder").value(folder);
      json.name("triples")
          .value(manifest.triples())
          .name("terms")
          .value(manifest.terms())
          .name("bytes")
          .value(manifest.bytes());
      json.name("dictionary")
          .value(FileSystems.display(open.generation().dictionaryFolder()))
          .name("prefixes")
          .beginObject();
      for (Map.Entry<String, String> prefix : manifest.prefixes().entrySet()) {
        json.name(prefix.getKey()).value(prefix.getValue());
      }
      json.endObject().name("predicates").beginArray();
      for (Partition partition : manifest.partitions()) {
        json.beginObject()
            .name("iri")
            .value(partition.iri())
            .name("id")
            .value(partition.id())
            .name("triples")
            .value(partition.triples());
        json.name("folder")
            .value(folder + "/" + partition.folder(false))
            .name("reverseFolder")
            .value(folder + "/" + partition.folder(true))
            .endObject();
      }
      json.endArray().endObject();
    }
    return text + "\n";
  }
}
