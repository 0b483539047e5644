package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command on machines that are set up in other ways than a developer's. */
class MachinesIT {
  /** A load and a query, both of which run jobs. The answer is 67. */
  private static final String WORK =
      "\"$R\" load --replace --store s \"$F\" 2>log || { cat log >&2; exit 1; }; grep -v ^rdfpath: log >&2;"
          + " \"$R\" query --store s --execution mapreduce 'Chris :: knows(*3) > age.sum()'";

  @TempDir Path folder;

  private Outcome bash(String script) throws Exception {
    Map<String, String> environment =
        Map.of(
            "R", Cli.ROOT.resolve("tools/rdfpath").toString(),
            "LIB", Cli.ROOT.resolve("tools/target").toString(),
            "F", Cli.FRIENDS.toString(),
            "WORK", WORK);
    return Subprocess.start(folder, environment, "bash", "-c", script).end();
  }

  /** Runs a script with a temporary folder that is mounted with some options. */
  private Outcome withTemporaryFolder(String options, String script) throws Exception {
    String mount = "mkdir -p tmp && mount -t tmpfs -o " + options + " none tmp";
    assumeTrue(
        bash("unshare -rm sh -c '" + mount + "'").exit() == 0, "skipped: no mount is permitted");
    Files.writeString(folder.resolve("script"), mount + "\nexport TMPDIR=$PWD/tmp\n" + script);
    return bash("unshare -rm bash script");
  }

  @Test
  void theUmaskAndTheFoldersGroupHold() throws Exception {
    String script =
        """
        write() {
          "$R" load --store $1/store "$F" &&
          "$R" query --store $1/store --execution mapreduce --output $1/out --profile-json $1/profile '* :: knows' &&
          find $1 -mindepth 1 -printf '%y %m\\n' | sort -u
        }
        mkdir private team && chmod 2775 team && (umask 077; write private) && (umask 002; write team)
        """;
    assertThat(bash(script).rows()).containsExactly("d 700", "f 600", "d 2775", "f 664");
  }

  @Test
  void aTemporaryFolderThatIsNoexecWorks() throws Exception {
    assertThat(
            withTemporaryFolder(
                "noexec", "export RDFPATH_CACHE=/dev/null; " + WORK + "; ls -A tmp"))
        .isEqualTo(new Outcome(0, "67\n", ""));
  }

  @Test
  void withoutTheLauncherAFolderThatIsNoexecIsNamed() throws Exception {
    String load =
        "java -Djava.io.tmpdir=$TMPDIR $1 -cp \"$LIB/rdfpath.jar:$LIB/hadoop/*\""
            + " org.rdfpath.tools.Main load --store s \"$F\"";
    withTemporaryFolder("noexec", load).failed(1, folder + "/tmp", "noexec", "ZstdTempFolder");
    withTemporaryFolder("noexec", "set -- -DZstdTempFolder=$PWD; " + load).succeeded();
  }

  @Test
  void aTemporaryFolderThatIsFullOrReadOnlyIsNamed() throws Exception {
    String load = "\"$R\" load --store s \"$F\"; code=$?; ls -A tmp; exit $code";
    Outcome full = withTemporaryFolder("size=4k", load);
    full.failed(1, folder + "/tmp", "No space left");
    assertThat(full.out()).isEmpty();
    withTemporaryFolder("ro", load).failed(1, folder + "/tmp", "--scratch");
    String elsewhere =
        "\"$R\" load --scratch room --store s \"$F\" && \"$R\" query --store s 'Chris :: knows.count()'";
    assertThat(withTemporaryFolder("ro", elsewhere).row()).isEqualTo("4");
  }

  @Test
  void aUserWithoutANameCanWork() throws Exception {
    String nameless = "unshare --map-user=54321 --map-group=54321 ";
    assumeTrue(bash(nameless + "true").exit() == 0, "skipped: no user namespace is permitted");
    assertThat(bash(nameless + "bash -c \"$WORK\"")).isEqualTo(new Outcome(0, "67\n", ""));
  }

  @Test
  void aHostWhoseNameDoesNotResolveCanWork() throws Exception {
    assumeTrue(bash("unshare -run hostname x").exit() == 0, "skipped: no namespace is permitted");
    assertThat(bash("unshare -run bash -c 'hostname nameless-host; eval \"$WORK\"'"))
        .isEqualTo(new Outcome(0, "67\n", ""));
  }

  @Test
  void aSitesOptionsForJavaStand() throws Exception {
    String script =
        """
        ask() { "$R" query --data "$F" "$@" 'Chris :: knows.count()'; }
        echo -XX:+UseSerialGC > options
        JAVA_TOOL_OPTIONS='-XX:+UseG1GC -verbose:gc -Xlog:gc:file=gc.log' ask && grep -o 'Using G1' gc.log
        JDK_JAVA_OPTIONS=@options ask
        RDFPATH_OPTS='-XX:+UseSerialGC -Duser.language=ar -Duser.country=EG' ask --execution mapreduce
        JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=$PWD/made ask && ls -d made
        """;
    assertThat(bash(script).rows()).containsExactly("4", "Using G1", "4", "4", "4", "made");
  }

  @Test
  void aLocaleThatIsNotInstalledDoesNoHarm() throws Exception {
    String script =
        """
        unset LC_ALL LC_CTYPE; cp "$F" fré.ttl
        LANG=xx_XX.UTF-8 "$R" query --data fré.ttl 'Chris :: knows.count()'
        LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 "$R" query --data fré.ttl 'Chris :: knows.count()'
        """;
    assertThat(bash(script)).isEqualTo(new Outcome(0, "4\n4\n", ""));
  }

  @Test
  void longLiteralsAfterShortOnesAreExportedAsParquetInASmallHeap() throws Exception {
    Random random = new Random(1);
    Graphs.write(
        folder.resolve("g.nt"),
        IntStream.range(0, 22_500)
            .mapToObj(
                i ->
                    "<urn:s%06d> <urn:p> \"%s\" ."
                        .formatted(i, i < 20_000 ? "a" + i : "b" + letters(random, 100_000))));
    String script =
        """
        "$R" load --store s g.nt && rm g.nt &&
        RDFPATH_OPTS=-Xmx256m "$R" export --store s --format parquet --output out && ls out
        """;
    assertThat(bash(script).rows()).contains("_SUCCESS");
  }

  private static String letters(Random random, int length) {
    return Long.toString(random.nextLong() >>> 1, 36).repeat(length / 10).substring(0, length);
  }
}
