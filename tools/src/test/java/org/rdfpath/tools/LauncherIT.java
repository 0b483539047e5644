package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the packaged jar, in processes with small heaps, few files and signals. */
class LauncherIT {
  private static final Path LAUNCHER = Cli.ROOT.resolve("tools/rdfpath");

  @TempDir Path folder;

  private Subprocess start(String heap, Object... arguments) throws IOException {
    Map<String, String> environment =
        Map.of(
            "RDFPATH_OPTS",
            "-Xmx" + heap,
            "LANG",
            "C",
            "LC_ALL",
            "C",
            "TMPDIR",
            Files.createDirectories(folder.resolve("tmp")).toString());
    return Subprocess.start(
        folder,
        environment,
        "bash",
        "-c",
        "ulimit -n 1024; exec \"$@\"",
        "bash",
        LAUNCHER,
        Cli.words(arguments));
  }

  private Outcome run(String heap, Object... arguments) throws Exception {
    return start(heap, arguments).end();
  }

  private Outcome script(String script) throws Exception {
    Path file = Files.writeString(folder.resolve("script"), script);
    return Subprocess.start(
            folder,
            Map.of(
                "LC_ALL",
                "C",
                "R",
                LAUNCHER.toString(),
                "LIB",
                Cli.ROOT.resolve("tools/target").toString()),
            "bash",
            "-o",
            "pipefail",
            file)
        .end();
  }

  @Test
  void everySyntaxLoadsQuietlyFromThePackagedJar() throws Exception {
    Path xml = Cli.ROOT.resolve("tools/src/test/resources/one.rdf");
    Outcome outcome =
        run("256m", "query", "--data", Cli.FRIENDS, xml, "Chris :: knows(*3) > age.sum()");
    assertThat(outcome).isEqualTo(new Outcome(0, "97\n", ""));
    for (String format : List.of("table", "tsv", "csv", "json", "xml")) {
      Outcome sparql =
          run(
              "256m",
              "sparql",
              "--data",
              xml,
              "--format",
              format,
              "SELECT (MD5(STR(?a)) AS ?h) { ?p <http://example.org/age> ?a }");
      assertThat(sparql.out()).contains("34173cb38f07f89ddbebc2ac9128303f");
      assertThat(sparql.err()).isEmpty();
    }
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void otherScriptsWorkInAnAsciiLocale() throws Exception {
    assertThat(
            script(
                    """
        echo '<http://e/名> <http://e/😀> "Köln" .' > é.nt
        "$R" load --execution auto --store s é.nt && "$R" query --store s '名 :: 😀'
        rm é.nt
        java -cp "$LIB/rdfpath.jar:$LIB/hadoop/*" org.rdfpath.tools.Main query --store s 'Köln :: ^😀'
        """)
                .rows())
        .containsExactly("名 (😀) Köln", "Köln (^😀) 名");
  }

  /** Either would slow every short query, and one careless class brings it back. */
  @Test
  void aPathQueryOpensNoJarAndLinksNoLambdaOfOurs() throws Exception {
    script(
            """
            echo '<http://e/a> <http://e/p> <http://e/b> .' > g.nt
            "$R" load --execution auto --store s g.nt &&
            RDFPATH_OPTS=-Xlog:class+load:file=classes "$R" query --store s 'a :: p(*).count()'
            """)
        .row();
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("org.rdfpath.jobs.library.bfs.local.SearchTree ")
        .doesNotContain("source: file:", "java.util.zip.ZipFile$Source ")
        .doesNotContainPattern("org\\.rdfpath\\.(?!shaded)\\S*\\$\\$Lambda");
  }

  /** Other tests load only some of them. */
  @Test
  void everyClassThatTheBuildRewritesPassesJavasVerifier() throws Exception {
    Path lib = Cli.ROOT.resolve("tools/target");
    List<URL> jars = new ArrayList<>(List.of(lib.resolve("rdfpath.jar").toUri().toURL()));
    // In the launcher's order, in which its SLF4J hides Hadoop's.
    for (String folder : List.of("slf4j", "hadoop")) {
      for (File jar : lib.resolve(folder).toFile().listFiles()) {
        jars.add(jar.toURI().toURL());
      }
    }
    try (JarFile jar = new JarFile(lib.resolve("rdfpath.jar").toFile());
        URLClassLoader loader =
            new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      List<String> names =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches("org/(rdfpath/(?!shaded)|apache/jena/).*\\.class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
      assertThat(names).anyMatch(name -> name.matches("org.apache.jena.*\\$\\$\\d+_\\d+"));
      for (String name : names) {
        // Asking for its members links a class, which verifies it and runs none of it.
        Throwable failure =
            catchThrowable(() -> Class.forName(name, false, loader).getDeclaredConstructors());
        // A few of Jena's classes are for libraries that we leave out.
        if (!(failure instanceof NoClassDefFoundError && name.startsWith("org.apache.jena"))) {
          assertThat(failure).as(name).isNull();
        }
      }
    }
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullOutputDoesNot() throws Exception {
    Outcome piped = script("\"$R\" generate --triples 900000000 | head -1");
    assertThat(piped.row()).contains("user0");
    assertThat(piped.err()).isEmpty();
    assumeTrue(Files.exists(Path.of("/dev/full")), "skipped: there is no /dev/full");
    script("\"$R\" generate --triples 1000 > /dev/full").failed(1, "No space left");
  }

  @Test
  void hubsOfTwoMillionWorkInHalfAGigabyte() throws Exception {
    Stream<String> spokes =
        IntStream.range(0, 2_000_000).mapToObj(i -> Graphs.triple("hub", "p", "n" + i));
    Graphs.write(
        folder.resolve("hub.nt"),
        Stream.concat(
            spokes, Stream.of(Graphs.triple("a", "q", "hub"), Graphs.triple("hub", "r", "z"))));
    run("512m", "load", "--store", "s", "hub.nt").succeeded();
    assertThat(run("512m", "query", "--store", "s", "a :: (p | q)(*).count()").row())
        .isEqualTo("2000001");
    assertThat(
            run(
                    "512m",
                    "query",
                    "--store",
                    "s",
                    "--join",
                    "repartition",
                    "--cycles",
                    "none",
                    "a :: q > p.count()")
                .row())
        .isEqualTo("2000000");

    run(
            "512m",
            "query",
            "--store",
            "s",
            "-Dmapreduce.job.reduces=4",
            "--execution",
            "mapreduce",
            "--format",
            "text",
            "--output",
            "out",
            "a :: q > p > ^p > r")
        .succeeded();
    List<Long> rows = new ArrayList<>();
    for (Path part : Cli.walk(folder.resolve("out"))) {
      try (Stream<String> lines = Files.lines(part)) {
        rows.add(lines.count());
      }
    }
    assertThat(rows.stream().mapToLong(Long::longValue).sum()).isEqualTo(2_000_000);
    assertThat(rows).as("rows of each reducer").allMatch(count -> count < 600_000);
  }

  @Test
  void fiveThousandPredicatesNeedFewFiles() throws Exception {
    Stream<String> lines =
        IntStream.range(0, 15_000)
            .mapToObj(
                i ->
                    Graphs.triple(
                        List.of("a", "x", "z").get(i / 5000),
                        List.of("p", "P", "other/p", "q").get(i % 4) + i % 5000 / 4,
                        i));
    Graphs.write(folder.resolve("wide.nt"), lines);
    run("1g", "load", "--store", "s", "wide.nt").succeeded();
    assertThat(run("1g", "query", "--store", "s", "--terms", "x :: *").rows())
        .hasSize(5000)
        .doesNotHaveDuplicates();
    assertThat(
            run(
                    "1g",
                    "query",
                    "--store",
                    "s",
                    "--execution",
                    "mapreduce",
                    "* [*] :: * > ^*.count()")
                .row())
        .isEqualTo("15000");
    assertThat(run("1g", "query", "--store", "s", "x :: P7").row()).isEqualTo("x (P7) 5029");
  }

  @Test
  void aLiteralOfFortyMegabytesComesBackWhole() throws Exception {
    String text =
        new Random(1)
            .ints(40_000_000, 'a', 'z')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    String line = "<http://e/a> <http://e/p> \"" + text + "\" .";
    Graphs.write(folder.resolve("big.nt"), Stream.concat(Stream.of(line), Graphs.chain(100)));
    run("1g", "load", "--store", "s", "big.nt").succeeded();
    assertThat(run("1g", "export", "--store", "s").rows().contains(line)).isTrue();
    assertThat(
            run("1g", "query", "--store", "s", "--execution", "mapreduce", "a :: p.nodes()")
                .row()
                .equals(text))
        .isTrue();
  }

  @Test
  void aKilledLoadChangesNothingAndTheNextClearsItsDebris() throws Exception {
    Path store = Cli.load(folder, Cli.FRIENDS);
    List<String> before = Cli.triples(store);
    Subprocess load =
        start(
            "512m",
            "load",
            "--replace",
            "--store",
            store,
            Graphs.write(folder.resolve("chain.nt"), Graphs.chain(400_000)));
    load.await(
        () ->
            Cli.walk(store).stream()
                .anyMatch(file -> file.toString().matches(".*gen-000002.*parquet")));
    load.process().destroyForcibly().waitFor();
    assertThat(Cli.names(store)).hasSize(2);
    assertThat(Cli.triples(store)).isEqualTo(before);
    Cli.run("load", "--append", "--store", store, Cli.FRIENDS).succeeded();
    assertThat(Cli.names(store)).hasSize(1);
  }

  @Test
  void anInterruptStopsTheJobAndLeavesNothing() throws Exception {
    Files.writeString(folder.resolve("music.nt"), Cli.run("generate", "--triples", 50_000).out());
    Path room = Files.createDirectory(folder.resolve("room"));
    Subprocess query =
        start("512m", "query", "--data", "music.nt", "--output", "room/out", "* :: userKnows(8)");
    query.await(
        () ->
            Cli.walk(folder.resolve("tmp")).stream()
                .anyMatch(file -> file.toString().endsWith(".out")));
    // The JVM treats this signal as it does Ctrl-C, which a test run in the background cannot send.
    query.process().destroy();
    assertThat(query.end().exit()).isEqualTo(143);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(room).isEmptyDirectory();
  }
}
