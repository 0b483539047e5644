package org.rdfpath.tools;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.mapreduce.v2.MiniMRYarnCluster;
import org.apache.hadoop.util.RunJar;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.client.api.YarnClient;

/** HDFS and YARN in this process, and {@code yarn jar} against them with a stock class path. */
final class MiniCluster implements Closeable {
  private static final Path TARGET = Cli.ROOT.resolve("tools/target");

  /** Jars on the tests' class path that a stock Hadoop lacks, or has in another version. */
  private static final String NOT_STOCK =
      ".*(rdfpath|classes$|/(parquet|jena|locationtech|roaringbitmap|andrewoma|ben-manes|luben|vbmacher|apicatalog|picocli|airlift|unimi|thrift|avro-mapred|commons-(csv|pool|io|codec|compress|lang3)|gson|junit|assertj|archunit|surefire)/|protobuf-java-4).*";

  private final Path folder;
  private final MiniDFSCluster hdfs;
  private final MiniMRYarnCluster yarn;
  private final YarnClient client = YarnClient.createYarnClient();
  private final String classPath;

  MiniCluster(Path folder) throws IOException {
    boolean isolated =
        Collections.list(NetworkInterface.getNetworkInterfaces()).stream()
            .flatMap(NetworkInterface::inetAddresses)
            .allMatch(InetAddress::isLoopbackAddress);
    assumeTrue(
        isolated,
        "skipped: a minicluster listens on every address, and 'unshare -n' is not permitted here");
    this.folder = folder;
    List<String> jars = new ArrayList<>(List.of(TARGET.resolve("stock-hadoop/*").toString()));
    Arrays.stream(System.getProperty("java.class.path").split(":"))
        .filter(jar -> !jar.matches(NOT_STOCK))
        .forEach(jars::add);
    Configuration conf = settings(String.join(",", jars));
    hdfs = new MiniDFSCluster.Builder(conf, folder.resolve("hdfs").toFile()).build();
    hdfs.getFileSystem().mkdirs(new org.apache.hadoop.fs.Path("/tmp"));
    hdfs.getFileSystem()
        .setPermission(new org.apache.hadoop.fs.Path("/tmp"), new FsPermission((short) 01777));
    yarn = new MiniMRYarnCluster("rdfpath-it", 1);
    yarn.init(conf);
    yarn.start();
    Configuration site = new Configuration(yarn.getConfig());
    // Otherwise the containers would get this process's class path.
    site.setBoolean("yarn.is.minicluster", false);
    Path confFolder = Files.createDirectory(folder.resolve("conf"));
    // Defaults of a site that would harm a job which took them as they are.
    site.set("mapreduce.job.reduces", "7");
    site.set("mapreduce.job.ubertask.enable", "true");
    site.set("mapreduce.fileoutputcommitter.algorithm.version", "2");
    site.set("mapreduce.map.output.compress", "true");
    site.set("mapreduce.job.queuename", "graphs");
    writeSiteFiles(site, confFolder);
    Files.writeString(
        confFolder.resolve("log4j.properties"),
        "log4j.rootLogger=INFO,e\nlog4j.appender.e=org.apache.log4j.ConsoleAppender\nlog4j.appender.e.target=System.err\nlog4j.appender.e.layout=org.apache.log4j.SimpleLayout\n");
    classPath = confFolder + ":" + String.join(":", jars);
    client.init(site);
    client.start();
  }

  /** Puts each setting in the one file where an administrator would, and no default in any. */
  private static void writeSiteFiles(Configuration all, Path confFolder) throws IOException {
    Map<String, Configuration> files = new HashMap<>();
    for (Map.Entry<String, String> setting : all) {
      String key = setting.getKey();
      if (!all.getPropertySources(key)[0].endsWith("-default.xml")) {
        files
            .computeIfAbsent(siteOf(key), name -> new Configuration(false))
            .set(key, setting.getValue());
      }
    }
    for (Map.Entry<String, Configuration> file : files.entrySet()) {
      try (OutputStream out =
          Files.newOutputStream(confFolder.resolve(file.getKey() + "-site.xml"))) {
        file.getValue().writeXml(out);
      }
    }
  }

  private static String siteOf(String key) {
    if (key.matches("(mapred|yarn\\.app\\.mapreduce).*")) {
      return "mapred";
    }
    return key.startsWith("yarn.") ? "yarn" : key.startsWith("dfs.") ? "hdfs" : "core";
  }

  private static Configuration settings(String jars) {
    Configuration conf = new Configuration();
    String quick = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m";
    Map.of(
            "mapreduce.application.classpath", jars,
            "yarn.application.classpath", "",
            "yarn.app.mapreduce.am.command-opts", quick,
            "mapreduce.map.java.opts", quick,
            "mapreduce.reduce.java.opts", quick,
            "yarn.scheduler.capacity.root.queues", "default,graphs",
            "yarn.scheduler.capacity.root.default.capacity", "50",
            "yarn.scheduler.capacity.root.graphs.capacity", "50",
            "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
            "yarn.nodemanager.disk-health-checker.enable", "false")
        .forEach(conf::set);
    for (String interval :
        List.of(
            "yarn.resourcemanager.nodemanagers.heartbeat-interval-ms",
            "yarn.app.mapreduce.am.scheduler.heartbeat.interval-ms",
            "mapreduce.task.progress-report.interval")) {
      conf.setInt(interval, 100);
    }
    conf.setInt("yarn.minicluster.yarn.nodemanager.resource.memory-mb", 16_384);
    conf.setInt("yarn.scheduler.capacity.root.graphs.user-limit-factor", 2);
    conf.setInt("yarn.scheduler.capacity.root.default.user-limit-factor", 2);
    conf.set("yarn.app.mapreduce.am.staging-dir", "/tmp/staging");
    return conf;
  }

  FileSystem fs() throws IOException {
    return hdfs.getFileSystem();
  }

  List<ApplicationReport> applications() throws Exception {
    return client.getApplications();
  }

  /** Does what {@code yarn jar rdfpath.jar} does, as some user. */
  Subprocess yarnJar(String user, Object... arguments) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Subprocess.start(
        folder,
        Map.of("HADOOP_USER_NAME", user),
        java,
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        classPath,
        RunJar.class.getName(),
        TARGET.resolve("rdfpath.jar"),
        Cli.words(arguments));
  }

  @Override
  public void close() {
    client.stop();
    yarn.stop();
    hdfs.shutdown();
  }
}
