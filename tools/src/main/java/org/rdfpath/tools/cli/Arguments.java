package org.rdfpath.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.util.GenericOptionsParser;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.store.Setting;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.startup.Launch;
import org.rdfpath.tools.startup.LazyConfiguration;

/** A command line, with Hadoop's generic options set apart from our own words. */
public record Arguments(List<String> generic, List<String> own) {
  private static final Set<String> GENERIC =
      Set.of("-D", "-conf", "-fs", "-jt", "-libjars", "-files", "-archives", "-tokenCacheFile");

  private static final List<String> SITE_FILES =
      List.of("core-site.xml", "mapred-site.xml", "yarn-site.xml", "hadoop-site.xml");

  static Arguments split(List<String> words) {
    List<String> generic = new ArrayList<>();
    List<String> own = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (own.contains("--") || !(GENERIC.contains(word) || word.matches("(?s)-D[^=\\s]+=.*"))) {
        own.add(word);
      } else if (!GENERIC.contains(word)) {
        generic.addAll(List.of("-D", word.substring(2)));
      } else {
        String value = rest.hasNext() ? rest.next() : "";
        if (value.isEmpty() || (word.equals("-D") && !value.contains("="))) {
          throw new BadInputException(
              word + " needs " + (word.equals("-D") ? "a setting as name=value" : "a value"));
        } else if (word.equals("-conf") && !new File(value).isFile()) {
          throw new BadInputException("there is no configuration file " + value);
        }
        generic.addAll(List.of(word, value));
      }
    }
    return new Arguments(generic, own);
  }

  /** The cluster's configuration, with the generic options laid over it. */
  Configuration configuration() throws IOException {
    if (generic.isEmpty() && !hasSiteFiles()) {
      return new LazyConfiguration();
    }
    // Only a JobConf reads the files of MapReduce and YARN, each site file after its defaults.
    Configuration conf = new JobConf();
    if (Launch.hasOwnJarsOnly()) {
      // The thread's loader hides Hadoop's defaults.
      conf.setClassLoader(Arguments.class.getClassLoader());
    }
    if (!generic.isEmpty()
        && !new GenericOptionsParser(conf, generic.toArray(new String[0])).isParseSuccessful()) {
      throw new BadInputException("cannot read the Hadoop options " + String.join(" ", generic));
    }
    generic.stream().filter(word -> word.matches("(?s)rdfpath\\..*=.*")).forEach(Arguments::check);
    return conf;
  }

  /** Looking opens every jar, which is slow, so the launcher says if there is no need. */
  private static boolean hasSiteFiles() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return !Launch.hasOwnJarsOnly()
        && SITE_FILES.stream().anyMatch(file -> loader.getResource(file) != null);
  }

  /** Hadoop would ignore a misspelt setting, and a wrong value would show only when it is read. */
  private static void check(String assignment) {
    String[] parts = assignment.split("=", 2);
    if (Setting.named(parts[0]).isPresent()) {
      Setting.parse(parts[0], parts[1].strip());
    } else if (!parts[0].equals(Engine.SCRATCH_FOLDER)) {
      throw new BadInputException(
          "there is no setting " + parts[0] + "; docs/settings.md lists those that there are");
    }
  }

  /**
   * The arguments as they were typed. In an ASCII locale Java loses every other character, which
   * Linux still has as bytes.
   */
  public static List<String> recovered(String[] args) {
    if (Arrays.stream(args).anyMatch(word -> word.indexOf('\uFFFD') >= 0)) {
      try {
        List<String> words =
            List.of(
                new String(Files.readAllBytes(new File("/proc/self/cmdline").toPath()), UTF_8)
                    .split("\0", -1));
        return words.subList(Math.max(0, words.size() - 1 - args.length), words.size() - 1);
      } catch (IOException noProcFileSystem) {
        return List.of(args);
      }
    }
    return List.of(args);
  }
}
