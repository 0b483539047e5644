package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.fs.FileSystems;

/** Every job type in real containers, from the packaged jar, against the embedded answers. */
@Execution(ExecutionMode.CONCURRENT) // A job spends most of its time waiting for YARN.
class ClusterIT {
  private static final String OWNER = System.getProperty("user.name");
  private static final String READER = "reader";

  private static final String STORE = "/graphs/people";

  @TempDir static Path folder;

  private static MiniCluster cluster;
  private static Path embedded;
  private static List<String> flaky;

  /** Loads with two reducers, and with a task of every job failing once after doing its work. */
  @BeforeAll
  static void startAndLoad() throws Exception {
    cluster = new MiniCluster(folder);
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.copy(Cli.PEOPLE, input.resolve("people.ttl"));
    Files.copy(Cli.ROOT.resolve("tools/src/test/resources/one.rdf"), input.resolve("one.rdf"));
    Files.writeString(
        input.resolve("a blank.ttl"),
        "PREFIX : <http://example.org/> :Simon :knows [ :age 7 ; :knows _:x ] . _:x :age 9 .");
    Files.writeString(
        input.resolve("one.jsonld"),
        "{\"@id\": \"urn:a\", \"urn:says\": {\"@value\": \"hi\", \"@language\": \"en\"}}");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(input.resolve("one.zip")))) {
      zip.putNextEntry(new ZipEntry("one.nt"));
      zip.write("<urn:a> <urn:packed> <urn:b> .\n".getBytes(UTF_8));
    }
    Files.writeString(input.resolve("one.csv"), "from,to\n\"a \"\"b\"\"\",c\n");
    embedded = Cli.load(folder, inputs(input.toString()));
    cluster.fs().copyFromLocalFile(FileSystems.path(input.toString()), FileSystems.path("/in"));
    flaky =
        List.of("-libjars", flakyJar().toString(), "-Dfs.hdfs.impl=" + FlakyHdfs.class.getName());
    Outcome load =
        cluster
            .yarnJar(
                OWNER,
                flaky,
                "load",
                "-D",
                "mapreduce.job.reduces=2",
                "--execution=mapreduce",
                "--store",
                STORE,
                "--profile-json",
                "file:" + folder.resolve("load.json"),
                inputs("/in"))
            .end();
    assertThat(load.succeeded().err())
        .contains("loaded 40 triples", "0 duplicates")
        .doesNotContain("INFO");
    assertThat(Files.readString(folder.resolve("load.json")))
        .contains("\"jobs\": 5", "\"reducers\": 2")
        .doesNotContain("job_local");
  }

  /** A folder gives only its classic files, so the others are named. */
  private static List<String> inputs(String in) {
    return List.of(in, in + "/one.jsonld", in + "/one.zip", "--edges", in + "/one.csv");
  }

  private static Path flakyJar() throws IOException {
    String name = FlakyHdfs.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(folder.resolve("flaky.jar")));
        InputStream in = FlakyHdfs.class.getResourceAsStream("/" + name)) {
      jar.putNextEntry(new JarEntry(name));
      in.transferTo(jar);
    }
    return folder.resolve("flaky.jar");
  }

  @AfterAll
  static void noTemporaryFileStays() throws IOException {
    try (MiniCluster stopped = cluster) {
      if (stopped != null) {
        assertThat(stopped.fs().globStatus(FileSystems.path("/tmp/*rdfpath-*"))).isEmpty();
      }
    }
  }

  private static void assertSameAsEmbedded(List<String> clusterOptions, String... words)
      throws Exception {
    Outcome outcome =
        cluster
            .yarnJar(
                READER,
                words[0],
                clusterOptions,
                "--store",
                STORE,
                "--execution",
                "mapreduce",
                "--profile",
                List.of(words).subList(1, words.length))
            .end();
    List<String> expected =
        Cli.run(words[0], "--store", embedded, List.of(words).subList(1, words.length)).rows();
    assertThat(outcome.rows()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    assertThat(outcome.err())
        .containsPattern("job_\\d+_\\d+")
        .contains("Jobs run on YARN")
        .doesNotContain("job_local", "client");
  }

  @Test
  void aSmallLoadIsOneJobWhichIsRetriedThoughItRunsInUberMode() throws Exception {
    Outcome load =
        cluster.yarnJar(OWNER, flaky, "load", "--profile", "--store", "/graphs/small", "/in").end();
    assertThat(load.succeeded().err())
        .contains("loaded 37 triples", "in the queue graphs", "1 job,");
    assertThat(cluster.applications())
        .filteredOn(job -> job.getName().startsWith("rdfpath load small"))
        .allMatch(job -> job.getQueue().endsWith("graphs"))
        .extracting(ApplicationReport::getFinalApplicationStatus)
        .containsExactlyInAnyOrder(FinalApplicationStatus.FAILED, FinalApplicationStatus.SUCCEEDED);
  }

  @Test
  void aStoreOnHdfsWithTheLocalRunnerDrawsANote() throws Exception {
    Path site =
        Files.writeString(
            folder.resolve("mapred-site.xml"),
            "<configuration><property><name>mapreduce.framework.name</name><value>local</value></property></configuration>");
    Outcome outcome =
        cluster
            .yarnJar(READER, "query", "-conf", site, "--explain", "--store", STORE, "Simon :: age")
            .end();
    assertThat(outcome.rows()).contains("Jobs run in this process, on Hadoop's local runner");
    assertThat(outcome.err()).contains("the store is on HDFS, but jobs run in this process");
  }

  @Test
  void theJarHoldsNoHadoop() throws IOException {
    try (JarFile jar = new JarFile(Cli.ROOT.resolve("tools/target/rdfpath.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .noneMatch(name -> name.startsWith("org/apache/hadoop/"));
    }
  }

  @Test
  void retriedTasksChangedNoTripleOrBlankNode() throws Exception {
    assertThat(cluster.yarnJar(READER, "export", "--store", STORE).end().rows())
        .containsExactlyInAnyOrderElementsOf(Cli.triples(embedded));
    int files =
        cluster.fs().globStatus(FileSystems.path(STORE + "/*/{dictionary/*,triples/*/*/*}")).length;
    assertThat(cluster.yarnJar(READER, "verify", "--store", STORE).end().row())
        .contains(" " + files + " data files");
  }

  @Test
  void joinsAndCountsWithSeveralReducersAndARetry() throws Exception {
    List<String> options = new ArrayList<>(flaky);
    options.addAll(List.of("-Dmapreduce.job.reduces=2", "-Dmapreduce.job.queuename=default"));
    assertSameAsEmbedded(options, "query", "* [city] :: knows [knows] > age.all()");
    assertThat(cluster.applications())
        .anyMatch(
            job ->
                job.getQueue().endsWith("default")
                    && job.getUser().equals(READER)
                    && job.getName().matches("rdfpath \\* \\[city.*\\| step 1 .*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--join=repartition;--disable-rule=decode-in-place;Simon :: knows > age",
        "--cycles=none;Sarah :: knows(*2) [not suffix(r)]",
        "--cycles=none;--disable-rule=search-each-start;Sarah :: knows(*2) [not suffix(r)]",
        "--disable-rule=search-each-start;* :: knows(*1).count(by end)",
        "--shortest=2;Chris :: knows [cost(age)] (*2)"
      })
  void otherJobTypes(String words) throws Exception {
    assertSameAsEmbedded(List.of(), ("query;" + words).split(";"));
  }

  @Test
  void theLauncherReachesAClusterToo() throws Exception {
    Subprocess query =
        Subprocess.start(
            folder,
            Map.of("HADOOP_CONF_DIR", folder.resolve("conf").toString()),
            Cli.ROOT.resolve("tools/rdfpath"),
            "query",
            "--store",
            STORE,
            "--execution",
            "mapreduce",
            "--profile",
            "Simon :: age.sum()");
    Outcome outcome = query.end();
    assertThat(outcome.row()).isEqualTo("42");
    assertThat(outcome.err()).containsPattern("job_\\d+_\\d+");
  }

  @Test
  void sparqlJobs() throws Exception {
    assertSameAsEmbedded(
        List.of(),
        "sparql",
        "--format=json",
        "SELECT ?c (AVG(?a) AS ?m) { ?p :city ?c . ?c :zip ?z OPTIONAL { ?p :age ?a } FILTER(BOUND(?a)) } GROUP BY ?c ORDER BY DESC(?m)");
  }

  @Test
  void theNamingJobsRunForAUserWhoMayOnlyRead() throws Exception {
    assertSameAsEmbedded(
        List.of(), "identity", "--inverse-functional=age", "--max-chain=1", "--names", "* :: ^age");
  }

  @Test
  void tasksWriteTheOutput() throws Exception {
    cluster
        .yarnJar(
            READER,
            "query",
            "--store",
            STORE,
            "--execution",
            "mapreduce",
            "--format",
            "parquet",
            "--output",
            "/tmp/ages",
            "* :: age")
        .end()
        .succeeded();
    assertThat(cluster.fs().listStatus(FileSystems.path("/tmp/ages")))
        .extracting(file -> file.getPath().getName())
        .containsExactly("_SUCCESS", "part-00000.parquet");
  }

  @Test
  void aFailedJobGivesItsTasksCauseAndNoOutput() throws Exception {
    cluster
        .yarnJar(
            READER,
            "query",
            flaky,
            "-Dmapreduce.map.maxattempts=1",
            "--store",
            STORE,
            "--execution",
            "mapreduce",
            "--output",
            "/tmp/none",
            "* :: age")
        .end()
        .failed(1, "step 1 (age)", "injected: the attempt fails at its last write");
    assertThat(cluster.fs().exists(FileSystems.path("/tmp/none"))).isFalse();
  }

  @Test
  void anInterruptKillsTheJob() throws Exception {
    Subprocess query =
        cluster.yarnJar(
            READER, "query", "--store", STORE, "--execution", "mapreduce", "Peter :: knows(*)");
    Callable<Stream<ApplicationReport>> jobs =
        () ->
            cluster.applications().stream()
                .filter(job -> job.getName().contains("Peter :: knows(*)"));
    query.await(
        () ->
            jobs.call()
                .anyMatch(job -> job.getYarnApplicationState() == YarnApplicationState.RUNNING));
    query.process().destroy();
    assertThat(query.end().exit()).isEqualTo(143);
    assertThat(jobs.call())
        .extracting(ApplicationReport::getFinalApplicationStatus)
        .containsExactly(FinalApplicationStatus.KILLED);
  }
}
