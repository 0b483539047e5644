package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/updates.md in turn. */
@Tag("slow")
class UpdatesPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ rdfpath (.*)\\n((?:[^$`\\n].*\\n)*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @Test
  void everyExamplePrintsWhatThePageSays(@TempDir Path folder) throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Cli.ROOT.resolve("docs/updates.md"))).results().toList();
    assertThat(examples).hasSizeGreaterThan(10);
    for (MatchResult example : examples) {
      List<Object> words = new ArrayList<>();
      for (MatchResult found : WORD.matcher(example.group(1)).results().toList()) {
        String word = found.group(1) != null ? found.group(1) : found.group();
        boolean isStore = !words.isEmpty() && words.get(words.size() - 1).equals("--store");
        words.add(
            isStore
                ? folder.resolve(word)
                : word.startsWith("docs/") ? Cli.ROOT.resolve(word) : word);
      }
      assertThat(Cli.run(words, "--execution", "auto").rows())
          .as(example.group(1))
          .containsExactlyInAnyOrderElementsOf(example.group(2).lines().toList());
    }
  }
}
