package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SERVICE against our own endpoint, and against ones without {@code k:bloom}. */
@Tag("slow")
class ServiceTest {
  private static final Node MAILBOX =
      NodeFactory.createURI("http://xmlns.com/foaf/0.1/mbox_sha1sum");
  private static final Node NAME = NodeFactory.createURI("http://xmlns.com/foaf/0.1/name");
  private static final List<String> BY_MAILBOX =
      List.of("--inverse-functional", "foaf:mbox_sha1sum");

  @TempDir Path folder;

  private Path turtle(String triples) throws IOException {
    return Cli.load(
        folder,
        Files.writeString(
            folder.resolve("graph.ttl"), "PREFIX : <http://example.org/> " + triples));
  }

  private static Outcome sparql(Path store, Object... arguments) {
    return Cli.run("sparql", "--store", store, "--format", "tsv", Cli.words(arguments));
  }

  private static List<String> rows(Outcome outcome) {
    return outcome.rows().stream().skip(1).sorted().toList();
  }

  /** The people of a year with their names and mailboxes, as blank nodes if asked. */
  private Graph people(int year, boolean blank) {
    Graph all =
        Graphs.exported(Cli.load(folder, Cli.shared("iswc/iswc-" + year + "-complete.rdf.gz")));
    Map<Node, Node> blanks = new HashMap<>();
    all.find(null, MAILBOX, null)
        .forEach(
            triple ->
                blanks.put(
                    triple.getSubject(),
                    blank ? NodeFactory.createBlankNode() : triple.getSubject()));
    Graph graph = GraphFactory.createDefaultGraph();
    // Links of owl:sameAs would identify people too, which the brute-force join does not know.
    all.stream()
        .filter(triple -> !triple.getPredicate().getURI().endsWith("#sameAs"))
        .forEach(
            triple ->
                graph.add(
                    blanks.getOrDefault(triple.getSubject(), triple.getSubject()),
                    triple.getPredicate(),
                    blanks.getOrDefault(triple.getObject(), triple.getObject())));
    return graph;
  }

  private Path store(Graph graph) throws IOException {
    return Cli.load(
        folder,
        Files.writeString(
            folder.resolve("year.nt"), RDFWriter.source(graph).lang(Lang.NTRIPLES).asString()));
  }

  private static Set<Node> identities(Graph graph, Node node) {
    Set<Node> identities = graph.find(node, MAILBOX, null).mapWith(Triple::getObject).toSet();
    identities.add(node);
    return identities;
  }

  @Test
  void twoYearsOfIswcJoinAsByBruteForce() throws Exception {
    Graph local = people(2009, false);
    Graph remote = people(2010, true);
    Map<Triple, Set<Node>> theirs =
        remote.stream(null, NAME, null)
            .collect(
                Collectors.toMap(
                    triple -> triple, triple -> identities(remote, triple.getSubject())));
    List<String> expected = new ArrayList<>();
    for (Triple ours : local.find(null, NAME, null).toList()) {
      Set<Node> own = identities(local, ours.getSubject());
      theirs.forEach(
          (their, identities) -> {
            if (!Collections.disjoint(own, identities)) {
              expected.add(
                  Stream.of(ours.getSubject(), ours.getObject(), their.getObject())
                      .map(NodeFmtLib::strTTL)
                      .collect(joining("\t")));
            }
          });
    }
    assertThat(expected).filteredOn(row -> row.contains("/person/")).hasSizeGreaterThan(20);
    Path store = store(local);
    try (Served served = new Served("--store", store(remote), BY_MAILBOX);
        MockEndpoint counting =
            new MockEndpoint(
                query ->
                    new MockEndpoint.Reply(
                        200,
                        "application/sparql-results+xml",
                        Served.send(served.get(query)).body()))) {
      for (String way :
          List.of(
              "--error-rate=0.01",
              "--error-rate=0.5",
              "--error-rate=0.5 --execution=mapreduce -Dmapreduce.job.reduces=2")) {
        assertThat(
                rows(
                    sparql(
                        store,
                        BY_MAILBOX,
                        List.of(way.split(" ")),
                        "SELECT ?p ?ours ?theirs { ?p foaf:name ?ours SERVICE <"
                            + counting.address()
                            + "> { ?p foaf:name ?theirs } }")))
            .containsExactlyInAnyOrderElementsOf(expected);
      }
      assertThat(counting.queries).hasSize(3).allMatch(query -> query.contains("functions/bloom"));
    }
  }

  @Test
  void blankNodesOnBothSidesMatchOnceAndEqualAgesDoNot() throws Exception {
    List<String> rules =
        List.of(
            "--inverse-functional", "mbox", "--inverse-functional", "page", "--functional", "age");
    Path local =
        turtle(
            "[] :nick 'ann' ; :mbox 'a' ; :page :a ; :age 30 . [] :nick 'bob' ; :age 30 . :cy :nick"
                + " 'cy' .");
    Path remote =
        turtle(
            "[] :phone 1 ; :mbox 'a' ; :page :a . [] :phone 2 ; :age 30 . :c"
                + " <http://www.w3.org/2002/07/owl#sameAs> :cy ; :phone 3 .");
    try (Served served = new Served("--store", remote, rules)) {
      String service = "SERVICE <" + served.address() + "> { ?p :phone ?phone }";
      for (String where : List.of("?p :nick ?nick " + service, service + " ?p :nick ?nick")) {
        assertThat(rows(sparql(local, rules, "SELECT ?nick ?phone { " + where + " }")))
            .containsExactly("\"ann\"\t1", "\"cy\"\t3");
      }
      assertThat(
              rows(
                  sparql(
                      local,
                      rules,
                      "SELECT ?nick ?phone { ?p :nick ?nick OPTIONAL { " + service + " } }")))
          .containsExactly("\"ann\"\t1", "\"bob\"\t", "\"cy\"\t3");
      assertThat(
              rows(
                  sparql(
                      local, rules, "SELECT ?nick { ?p :nick ?nick MINUS { " + service + " } }")))
          .containsExactly("\"bob\"");
      assertThat(
              sparql(local, rules, "--explain", "SELECT * { ?p :nick ?nick " + service + " }")
                  .out())
          .contains("Bloom filter");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?p :age ?age SERVICE { ?p :country ?c }",
        "?p :knows ?q SERVICE { ?p :knows ?q . ?q :country ?c }",
        "?p :city ?city OPTIONAL { SERVICE { ?p :age ?age } }",
        "?p :age ?age SERVICE { ?q :country 'CH' OPTIONAL { ?q :age ?age } }",
        "?p :city ?city OPTIONAL { ?p :age ?age } SERVICE { ?q :age ?age }",
        "SERVICE { SELECT ?p (COUNT(*) AS ?n) { ?p :knows ?q } GROUP BY ?p } ?p :city ?city",
        "?p :city ?city SERVICE { ?p ^(^:knows) ?q }",
        "SERVICE { ?p :knows+ ?q } SERVICE { ?q :age ?age }"
      })
  void withoutIdentityEveryEndpointGivesJenasAnswer(String where) throws Exception {
    Path local = Cli.load(folder, Cli.PEOPLE);
    Path remote = Cli.load(folder, Cli.FRIENDS);
    Graph friends = Graphs.exported(remote);
    DatasetGraph both = DatasetGraphFactory.create(Graphs.exported(local));
    both.addGraph(NodeFactory.createURI("urn:remote"), friends);
    String query = "PREFIX : <http://example.org/> SELECT ?p ?q ?c ?city ?age ?n { " + where + " }";
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    ResultSetMgr.write(
        expected,
        ResultSet.adapt(
            QueryExec.dataset(both)
                .query(query.replace("SERVICE", "GRAPH <urn:remote>"))
                .set(ARQ.optimization, false)
                .select()),
        ResultSetLang.RS_TSV);
    try (Served ours = new Served("--store", remote);
        MockEndpoint silent = new MockEndpoint(text -> MockEndpoint.byJena(friends, text));
        MockEndpoint strict =
            new MockEndpoint(
                text ->
                    text.contains("bloom")
                        ? new MockEndpoint.Reply(400, "text/plain", "unknown function")
                        : MockEndpoint.byJena(friends, text))) {
      for (String address : List.of(ours.address(), silent.address(), strict.address())) {
        assertThat(sparql(local, query.replace("SERVICE", "SERVICE <" + address + ">")).rows())
            .hasSizeGreaterThan(1)
            .containsExactlyInAnyOrderElementsOf(expected.toString(UTF_8).lines().toList());
      }
    }
  }

  @Test
  void anEmptyAnswerSaysWhichSideLacksTheIdentifyingProperty() throws Exception {
    List<String> rule = List.of("--inverse-functional", "mbox");
    Path local = turtle("[] :nick 'ann' ; :mbox 'a' .");
    Path remote = turtle("[] :phone 1 ; :mbox 'a' . [] :fax 2 ; :mbox 'b' .");
    try (Served plain = new Served("--store", remote);
        Served naming = new Served("--store", remote, rule)) {
      String query = "SELECT ?n { ?p :nick ?nick SERVICE <%s> { ?p %s ?n } }";
      Outcome onlyHere = sparql(local, rule, query.formatted(plain.address(), ":phone"));
      assertThat(onlyHere.succeeded().out().lines()).containsExactly("?n");
      assertThat(onlyHere.err())
          .contains("nodes here, but", "--inverse-functional '<http://example.org/mbox>'");
      assertThat(sparql(local, query.formatted(naming.address(), ":phone")).succeeded().err())
          .contains("<http://example.org/mbox> identifies nodes at the endpoint, but");
      for (String predicate : List.of(":phone", ":fax", ":absent")) {
        assertThat(
                sparql(local, rule, query.formatted(naming.address(), predicate)).succeeded().err())
            .doesNotContain("identifies");
      }
    }
  }

  @Test
  void aFailingEndpointIsAnErrorUnlessSilent() throws Exception {
    Path local = Cli.load(folder, Cli.PEOPLE);
    for (MockEndpoint.Reply reply :
        List.of(
            new MockEndpoint.Reply(503, "text/plain", "busy"),
            new MockEndpoint.Reply(200, "text/html", "<p>Welcome"),
            new MockEndpoint.Reply(
                200,
                "application/sparql-results+json",
                "{\"head\":{\"vars\":[\"x\"]},\"results\":{\"bindings\":[{},"))) {
      try (MockEndpoint broken = new MockEndpoint(query -> reply)) {
        String query = "SELECT ?p { ?p :age 42 SERVICE <" + broken.address() + "> { ?p ?q ?x } }";
        sparql(local, query).failed(1, broken.address());
        assertThat(rows(sparql(local, query.replace("SERVICE", "SERVICE SILENT"))))
            .containsExactly("<http://example.org/Simon>");
      }
    }
    sparql(local, "SELECT * { SERVICE <" + Cli.FRIENDS.toUri() + "> { ?s ?p ?o } }")
        .failed(2, "http or https");
  }
}
