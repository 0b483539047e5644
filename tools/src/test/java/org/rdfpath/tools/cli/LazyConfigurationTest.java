package org.rdfpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.mapred.JobConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.startup.LazyConfiguration;

class LazyConfigurationTest {
  private final LazyConfiguration lazy = new LazyConfiguration();

  @Test
  void knowsWhatHadoopsFilesSay() {
    JobConf hadoop = new JobConf();
    for (String name : Sets.union(LazyConfiguration.DEFAULTS.keySet(), LazyConfiguration.UNSET)) {
      assertThat(lazy.get(name)).as(name).isEqualTo(hadoop.get(name));
      assertThat(lazy.get(name, "other")).as(name).isEqualTo(hadoop.get(name, "other"));
    }
    assertThat(lazy.isParsed()).isFalse();
  }

  @Test
  void givesEveryOtherDefault() {
    assertThat(lazy.get("fs.AbstractFileSystem.file.impl")).endsWith("LocalFs");
    assertThat(new JobConf(new LazyConfiguration()).get("fs.defaultFS")).isEqualTo("file:///");
  }

  @Test
  void keepsWhatIsSet() {
    lazy.set("rdfpath.page.rows", "7");
    lazy.setBoolean("fs.client.resolve.remote.symlinks", false);
    assertThat(lazy.getInt("rdfpath.page.rows", 0)).isEqualTo(7);
    assertThat(lazy.getBoolean("fs.client.resolve.remote.symlinks", true)).isFalse();
  }

  @Test
  void aSmallQueryParsesNothing(@TempDir Path folder) throws IOException {
    String graph =
        Files.writeString(folder.resolve("g.ttl"), "<urn:a> <urn:p> <urn:b> .").toString();
    String store = folder.resolve("store").toString();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            false,
            false,
            false);
    assertThat(
            CommandLineRunner.run(
                List.of("load", "--store", store, "--execution", "auto", graph), console))
        .isZero();

    Invocation invocation = new Invocation(lazy, console, engine -> {});
    assertThat(CommandLineRunner.run(List.of("query", "--store", store, "a :: p"), invocation))
        .isZero();
    assertThat(
            CommandLineRunner.run(
                List.of("sparql", "--store", store, "ASK { ?s ?p ?o }"), invocation))
        .isZero();
    assertThat(lazy.isParsed()).isFalse();
  }
}
