package org.rdfpath.tools.explore;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.store.Store;
import org.rdfpath.tools.language.Language;
import org.rdfpath.tools.language.NameCompletion;
import org.rdfpath.tools.language.Vocabulary;

/**
 * The suggestions for the page's editor, each of which can replace the text from {@code start} to
 * the cursor. They are those that the shell offers on Tab, and also nodes.
 */
public record Completions(int start, List<NameCompletion.Offer> offers) {
  private static final int MAX_WORDS = 100;
  private static final Pattern BEFORE_A_NODE =
      Pattern.compile("(?is)(\\{([^}]*,)?|.*\\b(distance|equals)\\()?\\s*");

  public static Completions of(Store store, NameOptions names, String text) {
    if (text.length() > QueryParser.MAX_LENGTH) {
      return new Completions(0, List.of());
    }
    int start = Vocabulary.wordStart(text);
    String before = text.substring(0, start);
    String word = text.substring(start);
    if (NameCompletion.start(text).isPresent()) {
      return new Completions(start, new NameCompletion(store, names).offers(word));
    }
    Stream<NameCompletion.Offer> words =
        new Vocabulary(store)
            .after(before, word).stream()
                .limit(MAX_WORDS)
                .map(offer -> new NameCompletion.Offer(offer, offer));
    Stream<NameCompletion.Offer> nodes =
        BEFORE_A_NODE.matcher(Language.afterPrologue(before)).matches()
            ? new NodeSearch(new StoreTerms(store, names))
                .find(word).stream().map(Completions::offer)
            : Stream.empty();
    return new Completions(start, Stream.concat(words, nodes).toList());
  }

  private static NameCompletion.Offer offer(NodeSearch.Found node) {
    String about = node.why().isEmpty() ? String.join(", ", node.classes()) : node.why();
    return new NameCompletion.Offer(
        node.written(), node.term().name() + (about.isEmpty() ? "" : " (" + about + ")"));
  }
}
