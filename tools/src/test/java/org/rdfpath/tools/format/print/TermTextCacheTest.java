package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.Cli;

class TermTextCacheTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {0, 300, 1 << 20})
  void everyTermHasItsTextHoweverLittleIsRemembered(long room) throws IOException {
    try (Store store =
        Store.open(
            FileSystems.path(Cli.load(folder, Cli.PEOPLE).toString()), new Configuration())) {
      Dictionary terms = store.dictionary();
      TermTextCache texts = new TermTextCache(terms, TermForm.WHOLE, room);
      for (long id : new Random(1).longs(1000, 0, terms.all().size()).toArray()) {
        Utf8Text out = new Utf8Text();
        texts.append(out, id);
        assertThat(new String(out.take(), UTF_8)).isEqualTo(terms.term(id).toString());
      }
    }
  }
}
