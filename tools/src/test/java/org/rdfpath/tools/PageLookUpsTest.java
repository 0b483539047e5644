package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.common.collect.Lists;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page learns of graphs of all kinds. */
@Tag("slow")
class PageLookUpsTest {
  /** Labels that are ambiguous, empty, keywords, numbers, or in need of quotes. */
  private static final String AWKWARD =
"""
@prefix a: <http://a.example/> . @prefix b: <http://b.example/> .
a:x a:p b:x, a:SELECT, a:PREFIX, a:7, <http://a.example/it's>, <http://a.example/AC%2FDC>, _:n, <http://a.example/a.b>, <urn:x:K\\u00F6ln> .
b:x b:p a:x ; a:P47 a:count ; a:not 7, 'x', 'x'@de, 'it\\'s\\n"so"', '2'^^a:unit .
a:one a:name 'Twin' ; a a:Class . a:two a:name 'Twin' ; a:p a:one . a:Q1 a:name 'x' ; a b:Class .
a:P47 a:name 'shares border with' . _:n a:p a:two .
""";

  @TempDir Path folder;

  private Served serve(String turtle) throws Exception {
    return new Served(
        "--store", Cli.load(folder, Files.writeString(folder.resolve("graph.ttl"), turtle)));
  }

  private static JsonElement json(Served served, String path, String... parameters)
      throws Exception {
    HttpResponse<String> reply = Served.send(served.at(path, parameters));
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    List<String> lines = reply.body().lines().toList();
    return JsonParser.parseString(lines.get(lines.size() - 1));
  }

  private static JsonObject graph(Served served) throws Exception {
    return json(served, "/page/overview").getAsJsonObject().getAsJsonObject("graph");
  }

  private static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String text(JsonObject object, String member) {
    return object.get(member).getAsString();
  }

  private static List<JsonObject> rows(Served served, String... parameters) throws Exception {
    JsonObject last = json(served, "/page/query", parameters).getAsJsonObject();
    assertThat(last.keySet()).as(last.toString()).containsExactly("answer");
    return objects(last.getAsJsonObject("answer").get("rows"));
  }

  /** Returns the queries, each run as the page runs it. */
  private static List<String> assertThatAllOffersHaveAnswers(Served served) throws Exception {
    JsonObject graph = graph(served);
    List<String> queries = new ArrayList<>();
    for (String list : List.of("examples", "predicates", "classes")) {
      for (JsonObject offer : objects(graph.get(list))) {
        List<String> parameters = new ArrayList<>(List.of("query", text(offer, "query")));
        for (String option : List.of("shortest", "cycles")) {
          if (offer.has(option) && !text(offer, option).isEmpty()) {
            parameters.addAll(List.of(option, text(offer, option)));
          }
        }
        graph
            .getAsJsonArray("namedBy")
            .forEach(iri -> parameters.addAll(List.of("name-property", iri.getAsString())));
        assertThat(rows(served, parameters.toArray(String[]::new)))
            .as(offer.toString())
            .isNotEmpty();
        queries.add(text(offer, "query"));
      }
    }
    return queries;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        AWKWARD,
        "<urn:a> <urn:p> <urn:a> .",
        "<urn:a> <urn:p> 'only text' .",
        "_:a a 1 .",
        "_:a <urn:p> [ <urn:p> [ <urn:p> () ] ] ."
      })
  void everyQueryThatItOffersHasAnAnswer(String turtle) throws Exception {
    try (Served served = serve(turtle)) {
      assertThat(assertThatAllOffersHaveAnswers(served)).hasSizeGreaterThan(3);
    }
  }

  @Test
  void eachNodeIsWrittenSoThatAQueryMeansItAlone() throws Exception {
    try (Served served = serve(AWKWARD)) {
      List<JsonObject> nodes = rows(served, "query", "* :: (* | ^*).nodes().distinct()");
      assertThat(nodes).hasSizeGreaterThan(20);
      for (JsonObject row : nodes) {
        JsonObject term = objects(row.get("cells")).get(0);
        JsonObject node =
            json(
                    served,
                    "/page/node",
                    "kind",
                    text(term, "kind"),
                    "value",
                    text(term, "value"),
                    "datatype",
                    text(term, "datatype"),
                    "language",
                    text(term, "language"))
                .getAsJsonObject();
        for (JsonObject edges : objects(node.get("edges"))) {
          String query = text(node, "written") + " :: " + text(edges, "written");
          assertThat(rows(served, "query", query))
              .as(query)
              .hasSize(edges.get("count").getAsInt())
              .allMatch(path -> objects(path.get("nodes")).get(0).equals(term));
        }
      }
    }
  }

  @Test
  void labelsThatAreWordsStayTheNames() throws Exception {
    try (Served served =
        serve("<urn:Ann> <urn:knows> <urn:Bob> ; <urn:mail> 'ann@example.org' .")) {
      assertThat(graph(served).getAsJsonArray("namedBy")).isEmpty();
    }
  }

  @Test
  void ofVeryManyClassesItCountsTheLargest() throws Exception {
    String turtle =
        IntStream.range(0, 3_000)
            .mapToObj(
                i -> "<urn:n" + i + "> a <urn:c" + i + ">" + (i % 3 == 0 ? ", <urn:big> ." : " ."))
            .collect(Collectors.joining("\n"));
    try (Served served = serve(turtle)) {
      JsonObject graph = graph(served);
      assertThat(text(graph, "classCount")).isEqualTo("3001");
      JsonObject largest = objects(graph.get("classes")).get(0);
      assertThat(text(largest, "written") + " " + text(largest, "count")).isEqualTo("big 1000");
    }
  }

  @Test
  void aGraphWithoutNamesIsNamedByItsCodesAndSearchedByAnyText() throws Exception {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"),
            "id,code,city,desc\n1,LHR,London,Heathrow Airport\n2,LGW,London,Gatwick Airport\n3,OSL,Oslo,Gardermoen Airport\n");
    Path edges =
        Files.writeString(folder.resolve("edges.csv"), "from,to,dist\n2,3,760\n3,2,760\n2,1,25\n");
    try (Served served = new Served("--nodes", nodes, "--edges", edges, "--execution", "auto")) {
      assertThat(graph(served).get("namedBy").toString()).isEqualTo("[\"urn:rdfpath:code\"]");
      assertThat(objects(json(served, "/page/find", "text", "lond", "name-property", "code")))
          .map(found -> text(found, "written") + " " + text(found, "why"))
          .containsExactly("named(LGW) city: London", "named(LHR) city: London");
      assertThat(assertThatAllOffersHaveAnswers(served))
          .anyMatch(query -> query.contains("{cost(dist)}"));
    }
  }

  private static List<String> found(Served served, String text) throws Exception {
    return objects(json(served, "/page/find", "text", text)).stream()
        .map(found -> text(found.getAsJsonObject("term"), "value"))
        .toList();
  }

  @Test
  void nodesAreFoundWhateverTheirAccentsAndCase() throws Exception {
    String turtle =
"""
<urn:1> <urn:name> 'Zürich' . <urn:Köln> a <urn:City> . <urn:S%C3%A3o_Paulo> a <urn:City> .
<urn:2> <urn:name> 'Łódź' . <urn:3> <urn:town> 'Gießen' . <urn:4> <urn:name> 'Gene\\u0300ve' .
<urn:5> <urn:name> 'Αθήνα' . <urn:6> <urn:name> 'İzmir' . <urn:7> <urn:name> 'Tromsø' .
<urn:8> <urn:name> 'Malmo' ; a <urn:City> . <urn:9> <urn:name> 'Malmö' . <urn:10> <urn:name> '서울' .
""";
    try (Served served = serve(turtle)) {
      Map.of(
              "zurich",
              "1",
              "KOLN",
              "Köln",
              "sao pau",
              "S%C3%A3o_Paulo",
              "lodz",
              "2",
              "giessen",
              "3",
              "genève",
              "4",
              "ΑΘΗΝΑ",
              "5",
              "izmir",
              "6",
              "tromso",
              "7",
              "서",
              "10")
          .forEach(
              (typed, node) ->
                  assertThat(assertDoesNotThrow(() -> found(served, typed)))
                      .as(typed)
                      .containsExactly("urn:" + node));
      assertThat(found(served, "malmö")).containsExactly("urn:9", "urn:8");
      assertThat(found(served, "zurick")).isEmpty();
      for (String text : List.of("zuri", "named(zuri", "named('zuri", "* :: town.distance(zuri")) {
        assertThat(json(served, "/page/complete", "text", text).toString()).contains("Zürich)");
      }
    }
  }

  @Test
  void ofVeryManySpellingsTheTypedOneIsFound() throws Exception {
    List<String> letters = List.of("a", "A", "á", "à", "â", "ä");
    String turtle =
        Lists.cartesianProduct(letters, letters, letters, letters).stream()
            .map(word -> "<urn:" + String.join("", word) + "> a <urn:Word> .")
            .collect(Collectors.joining("\n"));
    try (Served served = serve(turtle)) {
      assertThat(found(served, "äâàá")).hasSize(12).startsWith("urn:äâàá");
    }
  }

  @Test
  void aCostNamesTheEdgesThatItCanCharge() throws Exception {
    String turtle =
"""
@prefix : <urn:> .
:a :borders :b {| :km 5 |} ; :area 1 . :b :area 2 . :river :crosses :a ; :length 7 . :peak :height 9 .
"""
            + IntStream.range(0, 300)
                .mapToObj(i -> ":u%d :knows :u%d ; :team %d .".formatted(i, (i + 1) % 300, i % 3))
                .collect(Collectors.joining("\n"));
    try (Served served = serve(turtle)) {
      assertThat(objects(graph(served).get("costs")))
          .map(cost -> text(cost, "written") + " " + cost.get("moves"))
          .containsExactlyInAnyOrder(
              "{cost(km)} [\"borders\",\"^borders\"]",
              "[cost(area)] [\"borders\",\"^borders\",\"crosses\"]",
              "[cost(length)] [\"^crosses\"]");
    }
  }

  @Test
  void ofVeryManyGroupsItSendsTheLargest() throws Exception {
    String turtle =
        IntStream.range(0, 3_000)
            .mapToObj(i -> "<urn:n" + i + "> <urn:p> 1" + (i == 999 ? ", 2, 3 ." : " ."))
            .collect(Collectors.joining("\n"));
    try (Served served = serve(turtle)) {
      for (String function : List.of("count", "sum", "avg", "max")) {
        List<JsonObject> rows = rows(served, "query", "* :: p." + function + "(by start) # note");
        assertThat(rows).hasSize(1_000);
        assertThat(text(objects(rows.get(0).get("cells")).get(0), "name")).isEqualTo("n999");
      }
      assertThat(rows(served, "query", "* :: p.all(by start)")).hasSize(1_000);
    }
  }
}
