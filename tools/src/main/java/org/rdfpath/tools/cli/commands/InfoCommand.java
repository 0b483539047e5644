package org.rdfpath.tools.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.NamedGraphs;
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
    description = "Shows a store's size, prefixes, predicates and named graphs.",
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
      // A store may have millions of graphs, so the description is not held whole.
      Writer out =
          new BufferedWriter(new OutputStreamWriter(invocation.console().buffered(), UTF_8));
      if (format == InfoFormat.JSON) {
        json(open, out);
      } else {
        out.write(text(open));
        listGraphs(open, out);
      }
      out.flush();
    }
  }

  static String text(Store open) {
    Manifest manifest = open.manifest();
    StringBuilder text = new StringBuilder();
    text.append("folder:   ")
        .append(FileSystems.display(open.generation().folder()))
        .append("\nformat:   ")
        .append(manifest.format());
    text.append("\ntriples:  ")
        .append(manifest.triples())
        .append("\nterms:    ")
        .append(manifest.terms());
    if (manifest.hasNamedGraphs()) {
      text.append("\ngraphs:   ").append(manifest.namedGraphs());
    }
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

  private static void listGraphs(Store open, Writer out) throws IOException {
    if (open.manifest().hasNamedGraphs()) {
      out.write("graphs (triples, name):\n");
      int width = 2 + Long.toString(open.manifest().triples()).length();
      EdgeCursor graph = NamedGraphs.of(open).sizes().cursor();
      for (boolean more = graph.seekEdge(0); more; more = graph.next()) {
        out.write(
            StringUtils.leftPad(Long.toString(graph.to()), width)
                + "  "
                + (graph.from() == GraphSet.UNNAMED
                    ? "(unnamed)"
                    : open.dictionary().term(graph.from()))
                + "\n");
      }
    }
  }

  /** A graph's name is an IRI, or {@code _:} and a blank node's label. */
  private static void listGraphs(Store open, JsonWriter json) throws IOException {
    json.name("unnamedTriples").value(NamedGraphs.of(open).triples(GraphSet.UNNAMED));
    json.name("graphs").beginArray();
    EdgeCursor graph = NamedGraphs.of(open).sizes().cursor();
    for (boolean more = graph.seek(0); more; more = graph.next()) {
      RdfTerm name = open.dictionary().term(graph.from());
      json.beginObject()
          .name("name")
          .value(name.kind() == RdfTerm.Kind.IRI ? name.value() : name.label());
      json.name("id").value(graph.from()).name("triples").value(graph.to()).endObject();
    }
    json.endArray();
  }

  private static void json(Store open, Writer out) throws IOException {
    Manifest manifest = open.manifest();
    String folder = FileSystems.display(open.generation().folder());
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("format").value(manifest.format()).name("folder").value(folder);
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
    listGraphs(open, json.endArray());
    json.endObject();
    out.write("\n");
  }
}
