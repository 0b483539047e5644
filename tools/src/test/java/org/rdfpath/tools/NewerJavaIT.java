package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The package on the Java that {@code -Drdfpath.newerJava=HOME} names; 25 under {@code .ci/run}.
 */
class NewerJavaIT {
  @TempDir Path folder;

  @Test
  void loadsAndAnswersWithoutAWarning() throws Exception {
    String home = System.getProperty("rdfpath.newerJava");
    assumeTrue(home != null, "skipped: -Drdfpath.newerJava names no Java");
    Files.writeString(
        folder.resolve("deep.rdf"),
        "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='http://e/'><rdf:Description>"
            + "<e:within rdf:parseType='Resource'>".repeat(101)
            + ("<e:text>" + "&amp;".repeat(100_001) + "</e:text>")
            + "</e:within>".repeat(101)
            + "</rdf:Description></rdf:RDF>");
    String script =
        """
        tar -xzf "$TARGET"/rdfpath-*.tar.gz --strip-components 1
        bin/rdfpath load --store s docs/examples/friends.ttl deep.rdf --edges docs/examples/knows.csv
        bin/rdfpath query --store s --execution mapreduce 'Chris :: knows(*3) > age.sum()'
        bin/rdfpath query --store s '* :: within.count()'
        bin/rdfpath export --store s --format parquet --output out
        bin/rdfpath sparql --store s --format tsv 'SELECT (STRLEN(?t) AS ?n) { ?s <http://e/text> ?t }'
        echo 'ASK { ?s ?p 42 }' | bin/rdfpath shell --store s
        bin/rdfpath serve --store s --port 0 2>log & trap "kill $!" EXIT
        until grep -q Ctrl-C log; do kill -0 $!; sleep 0.1; done; cat log >&2
        exec 3<>/dev/tcp/127.0.0.1/$(sed -n 's|.*:\\([0-9]*\\)/sparql.*|\\1|p' log)
        printf 'GET /path?format=text&query=Ann::edge.count() HTTP/1.0\\r\\n\\r\\n' >&3; tail -1 <&3
        RDFPATH_OPTS=-Xlog:class+load:file=classes bin/rdfpath verify --store s >/dev/null
        grep -c 'tools.Main source: shared' classes
        """;
    Map<String, String> environment =
        Map.of(
            "TARGET", Cli.ROOT.resolve("tools/target").toString(),
            "JAVA_HOME", home,
            "RDFPATH_CACHE", folder.resolve("cache").toString());
    Outcome outcome = Subprocess.start(folder, environment, "bash", "-ec", script).end();
    assertThat(outcome.rows()).containsExactly("67", "101", "?n", "100001", "true", "1", "1");
    assertThat(outcome.err().lines()).allMatch(line -> line.startsWith("rdfpath: "));
  }
}
