package org.rdfpath.jobs.sparql.update;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rdfpath.store.term.RdfTerm;

/**
 * Draws update requests, each in two texts: ours, and one that means the same to Jena. They differ
 * where the default graph is the union of all, which Jena's text spells out.
 */
final class RandomRequests {
  private static final List<String> GRAPHS = List.of("<urn:g0>", "<urn:g1>", "<urn:n0>");

  /** A piece of a request. */
  record Texts(String ours, String jenas) {
    static Texts same(String text) {
      return new Texts(text, text);
    }

    Texts and(Texts next) {
      return new Texts(ours + " " + next.ours, jenas + " " + next.jenas);
    }

    Texts and(String next) {
      return and(same(next));
    }
  }

  private final Random random;
  private final boolean union;
  private final Path folder;
  private int serial;

  RandomRequests(Random random, boolean union, Path folder) {
    this.random = random;
    this.union = union;
    this.folder = folder;
  }

  Texts request() throws IOException {
    Texts request = operation();
    for (int more = random.nextInt(4); more > 0; more--) {
      request = request.and(";\n").and(operation());
    }
    return request;
  }

  /** Lines of N-Quads, some with the blank nodes of one file. */
  String data(int count) {
    return Stream.generate(
            () ->
                (random.nextInt(12) == 0
                        ? "_:b" + random.nextInt(2) + " " + predicate() + " " + node()
                        : triple())
                    + (random.nextBoolean() ? " " + graph() : "")
                    + " .\n")
        .limit(count)
        .collect(joining());
  }

  private Texts operation() throws IOException {
    return switch (random.nextInt(14)) {
      case 0, 1 ->
          Texts.same(
              "INSERT DATA { " + quads(1 + random.nextInt(8), this::triple, false).ours() + " }");
      case 2 ->
          Texts.same(
              "INSERT DATA { "
                  + node()
                  + " "
                  + predicate()
                  + " [ "
                  + predicate()
                  + " "
                  + object()
                  + " ] }");
      case 3, 4 ->
          Texts.same("DELETE DATA {")
              .and(quads(1 + random.nextInt(30), this::triple, union))
              .and("}");
      case 5 ->
          Texts.same(
              pick("CLEAR", "DROP")
                  + " SILENT "
                  + (random.nextInt(3) > 0 ? "GRAPH " + graph() : pick("DEFAULT", "NAMED", "ALL")));
      case 6 -> transfer();
      case 7 ->
          Texts.same(
              "LOAD <"
                  + Files.writeString(
                          folder.resolve("load" + serial++ + ".nt"),
                          triple() + " .\n_:b " + predicate() + " " + object() + " .\n")
                      .toUri()
                  + ">"
                  + pick("", " INTO GRAPH " + graph()));
      case 8 -> {
        String pattern = "GRAPH " + pick("?g", graph()) + " { ?s " + predicate() + " ?o }";
        yield Texts.same("DELETE WHERE { " + pattern + " }");
      }
      default -> modify();
    };
  }

  /** The source gets a triple first, since stores may differ on a graph that has none. */
  private Texts transfer() {
    String from = graph();
    return Texts.same(
        "INSERT DATA { GRAPH "
            + from
            + " { "
            + triple()
            + " } } ; "
            + pick("ADD ", "COPY ", "MOVE ")
            + pick(from, from, "DEFAULT")
            + " TO "
            + pick(graph(), "DEFAULT"));
  }

  private Texts modify() {
    int dataset = random.nextInt(6);
    boolean with = dataset == 0;
    Texts text = Texts.same(with ? "WITH " + graph() : "");
    int templates = random.nextInt(4);
    if (templates > 1) {
      text =
          text.and("DELETE {")
              .and(quads(1 + random.nextInt(2), this::template, union && !with, "?g"))
              .and("}");
    }
    if (templates < 3) {
      text =
          text.and("INSERT {")
              .and(quads(1 + random.nextInt(2), this::template, false, "?g"))
              .and("}");
    }
    text =
        text.and(
            dataset == 1
                ? "USING " + graph() + " USING " + graph() + " USING NAMED " + graph()
                : "");
    boolean ofUnion = union && dataset > 1;
    text = text.and("WHERE {").and(pattern("?s " + pick(predicate(), "?p") + " ?o", ofUnion));
    if (random.nextBoolean()) {
      text =
          text.and(pick("", "OPTIONAL", "MINUS") + " {")
              .and(pattern("?o " + predicate() + " ?x", ofUnion))
              .and("}");
    } else if (random.nextBoolean()) {
      text =
          text.and(
              "BIND("
                  + pick("?o + 1", "STR(?o)", "IRI(CONCAT(STR(?s), '0'))")
                  + " AS ?x) FILTER(!isBlank(?s) && !isBlank(?o))");
    }
    return text.and("}");
  }

  private Texts pattern(String triple, boolean ofUnion) {
    if (random.nextInt(4) == 0) {
      return Texts.same("GRAPH " + pick("?g", graph()) + " { " + triple + " }");
    }
    return new Texts(
        triple + " .",
        ofUnion
            ? "{ " + triple + " } UNION { GRAPH ?any" + serial++ + " { " + triple + " } }"
            : triple + " .");
  }

  private Texts quads(
      int count, Supplier<String> triples, boolean fromEveryGraph, String... moreGraphs) {
    Texts quads = Texts.same("");
    for (int i = 0; i < count; i++) {
      String triple = triples.get() + " .";
      if (random.nextInt(3) == 0) {
        String graph = moreGraphs.length > 0 && random.nextBoolean() ? pick(moreGraphs) : graph();
        quads = quads.and("GRAPH " + graph + " { " + triple + " }");
      } else {
        String others =
            GRAPHS.stream()
                .map(graph -> " GRAPH " + graph + " { " + triple + " }")
                .collect(joining());
        quads = quads.and(new Texts(triple, fromEveryGraph ? triple + others : triple));
      }
    }
    return quads;
  }

  private String template() {
    return pick("?s", "?s", "?s", "?o", "?x", node())
        + " "
        + pick(predicate(), predicate(), "?p", "?p", "?x")
        + " "
        + pick("?o", "?o", "?o", "?s", "?x", object());
  }

  private String triple() {
    return node() + " " + predicate() + " " + object();
  }

  private String object() {
    return random.nextInt(4) == 0
        ? "\"" + random.nextInt(4) + "\"^^<" + RdfTerm.XSD + "integer>"
        : node();
  }

  private String predicate() {
    return random.nextInt(20) == 0 ? node() : "<urn:p" + random.nextInt(3) + ">";
  }

  private String node() {
    return "<urn:n" + random.nextInt(1 + random.nextInt(9)) + ">";
  }

  private String graph() {
    return GRAPHS.get(random.nextInt(GRAPHS.size()));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
