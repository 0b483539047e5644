package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar leaves out some of Jena's dependencies, which no format may need. */
class GraphFormatsIT {
  @TempDir Path folder;

  @Test
  void theJarWritesEverySyntaxOfTriples() throws Exception {
    String query = "DESCRIBE :Simon;\n";
    Files.writeString(
        folder.resolve("script"),
        ".set format rdfxml\n"
            + query
            + ".set format jsonld\n"
            + query
            + ".set format dot\nSimon :: age\n");
    Map<String, String> environment =
        Map.of("R", Cli.ROOT.resolve("tools/rdfpath").toString(), "G", Cli.FRIENDS.toString());
    Outcome outcome =
        Subprocess.start(folder, environment, "sh", "-c", "\"$R\" shell --data \"$G\" < script")
            .end();
    assertThat(outcome.succeeded().out())
        .contains(">42</p:age>", "\"@value\": \"42\"", "[label=\"42\", shape=box]");
  }
}
