package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.counters.Limits;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Solution;

/** The library in a program that has its own Avro, logging and Hadoop settings. */
class HostIT {
  @TempDir Path folder;

  /** The host. */
  public static final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
      Logger.getRootLogger().setLevel(Level.OFF);
      System.out.println(Schema.class.getPackage().getImplementationVersion());
      Options jobs = Options.DEFAULT.withJobsOnly();
      try (RdfStore store = RdfStore.open(args[0]);
          Stream<DecodedPath> paths =
              store.query("Chris :: knows(*3) > country", DecodedPath.class, jobs);
          Stream<Solution> rows =
              store.sparql(
                  "SELECT DISTINCT ?c { ?p :country ?c } ORDER BY ?c", Solution.class, jobs)) {
        System.out.println(paths.count() + " paths, " + rows.count() + " countries");
      }
      Logger runner = Logger.getLogger("org.apache.hadoop.mapred.LocalJobRunner");
      System.out.println(
          runner.getEffectiveLevel() + " " + runner.getAllAppenders().hasMoreElements());
      Configuration own = new JobConf();
      FileSystem cached = FileSystem.getLocal(own);
      System.out.println(Limits.getCountersMax() + " " + cached.getClass().getSimpleName());
      System.out.println(
          cached.getConf().get("fs.trash.interval")
              + " "
              + cached.getConf().get("io.file.buffer.size"));
      System.out.println(Thread.currentThread().getContextClassLoader().getName());
    }
  }

  @Test
  void worksWithANewerAvroAndLeavesLoggingAndHadoopAlone() throws Exception {
    Files.writeString(
        folder.resolve("mapred-site.xml"),
        "<configuration><property><name>mapreduce.job.counters.max</name><value>500</value></property></configuration>");
    String classPath =
        folder
            + ":"
            + Cli.ROOT.resolve("tools/target/newer-avro/*")
            + ":"
            + System.getProperty("java.class.path");
    Subprocess host =
        Subprocess.start(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            Host.class.getName(),
            Cli.load(folder, Cli.FRIENDS));
    assertThat(host.end().rows())
        .containsExactly(
            "1.12.2", "5 paths, 3 countries", "OFF false", "500 LocalFileSystem", "0 4096", "app");
  }
}
