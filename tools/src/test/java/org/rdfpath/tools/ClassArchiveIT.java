package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes that the launcher keeps, across upgrades and failures. */
class ClassArchiveIT {
  /** Each start prints whether it said that it prepares, and whether it used an archive. */
  private static final String SET_UP =
      """
      mkdir opt && tar -xzf "$TARGET"/rdfpath-*.tar.gz -C opt --strip-components 1
      export RDFPATH_CACHE=$PWD/cache RDFPATH_OPTS=-Xlog:class+load:file=classes
      start() {
        opt/bin/rdfpath generate --triples 10 >/dev/null 2>err
        echo $(grep -o preparing err) $(grep -q 'tools.Main source: shared' classes && echo fast || echo slow)
      }
      """;

  @TempDir Path folder;

  private List<String> starts(String script) throws Exception {
    Map<String, String> environment =
        Map.of(
            "TARGET", Cli.ROOT.resolve("tools/target").toString(),
            "JAVA_HOME", System.getProperty("java.home"));
    return Subprocess.start(folder, environment, "bash", "-ec", SET_UP + script).end().rows();
  }

  /** The files of a package bear the date of its release, which is before the archive was made. */
  @Test
  void isMadeDespiteABadTemporaryFolderAndAgainAfterAnUpgrade() throws Exception {
    String script =
        """
        TMPDIR=/dev/null/none start; start
        touch -t 202001010000 opt/lib/rdfpath.jar; start
        """;
    assertThat(starts(script)).containsExactly("preparing fast", "fast", "preparing fast");
  }

  @Test
  void aFailureIsNotTriedAgainAtOnceButLaterOrWithAnotherBuild() throws Exception {
    String script =
        """
        mkdir -p jdk/bin
        printf '#!/bin/sh\\ncase "$*" in *Training*) exit 1; esac; exec %s "$@"' "$JAVA_HOME/bin/java" > jdk/bin/java
        chmod +x jdk/bin/java; JAVA_HOME=$PWD/jdk
        start; start
        touch -t 202001010000 cache/*.jsa; start
        echo other > opt/lib/rdfpath.jar.sha256; start
        rm opt/lib/rdfpath.jar.sha256; start; start
        """;
    assertThat(starts(script))
        .containsExactly(
            "preparing slow", "slow", "preparing slow", "preparing slow", "preparing slow", "slow");
  }
}
