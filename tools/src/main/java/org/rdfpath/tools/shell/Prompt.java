package org.rdfpath.tools.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.rdfpath.store.Store;
import org.rdfpath.tools.console.Units;
import org.rdfpath.tools.language.Language;
import org.rdfpath.tools.language.NameCompletion;
import org.rdfpath.tools.language.Vocabulary;

/** A shell on a terminal: editing, history, completion and Ctrl-C. */
public final class Prompt {
  private final Shell shell;
  private final Vocabulary vocabulary;
  private final Store store;

  public Prompt(Shell shell, Store store) {
    this.shell = shell;
    this.vocabulary = new Vocabulary(store);
    this.store = store;
  }

  /** Reads and runs statements until the user leaves. */
  public void converse() throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(this::parse)
              .completer(this::complete)
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
              .history(
                  new HistoryFile(
                      Path.of(historyFile()),
                      notice -> terminal.writer().println("rdfpath: " + notice)))
              // Otherwise JLine would read "!", "^" and "\" as a Unix shell does.
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, false)
              .build();
      terminal.handle(Terminal.Signal.INT, signal -> shell.cancel());
      terminal
          .writer()
          .println(Units.count(store.manifest().triples(), "triple") + ". Type a query, or .help");
      shell.settings().set(Settings.TIMING, "on");
      shell.settings().set(Settings.NAMES, "on");
      while (!shell.hasEnded()) {
        try {
          shell.runTyped(dotted(reader.readLine("rdfpath> ")));
        } catch (UserInterruptException lineAbandoned) {
          // As in other shells, Ctrl-C at the prompt only clears it.
        } catch (EndOfFileException left) {
          break;
        }
      }
    }
  }

  private static String historyFile() {
    Map<String, String> variables = System.getenv();
    String home = variables.getOrDefault("HOME", System.getProperty("user.home"));
    // Java's home for a user who has no entry in /etc/passwd is "?".
    return variables.getOrDefault(
        "RDFPATH_HISTORY", home.equals("?") ? "/dev/null" : home + "/.rdfpath_history");
  }

  private ParsedLine parse(String text, int cursor, Parser.ParseContext context) {
    if (context == Parser.ParseContext.ACCEPT_LINE && isUnfinished(text)) {
      throw new EOFError(-1, -1, "the query goes on");
    }
    return new Word(text, Directives.wordStart(text.substring(0, cursor)), cursor);
  }

  /** An empty line gives up on a query, unless only its prologue or part of a pattern is there. */
  private boolean isUnfinished(String text) {
    boolean givenUp =
        text.endsWith("\n")
            && !Language.afterPrologue(text).isEmpty()
            && !Statements.hasOpenBrace(text);
    // After a whole pattern, GROUP BY, ORDER BY or LIMIT may come on lines of their own.
    boolean mayGoOn =
        Language.of(text) == Language.SPARQL
            && Language.afterPrologue(text).contains("\n")
            && !text.endsWith("\n")
            && !text.stripTrailing().endsWith(";");
    return mayGoOn || (!text.isBlank() && !givenUp && shell.statements().needsMore(dotted(text)));
  }

  /** Those who do not know the commands yet try them without the dot. */
  private static String dotted(String text) {
    return text.strip().matches("help|quit|exit") ? "." + text.strip() : text;
  }

  private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    // JLine sifts the offers once more, by this option as it stands when they have been made.
    reader.unsetOpt(LineReader.Option.CASE_INSENSITIVE);
    if (NameCompletion.start(line.line().substring(0, line.cursor())).isPresent()) {
      reader.setOpt(LineReader.Option.CASE_INSENSITIVE);
      NameCompletion names = new NameCompletion(store, shell.settings().names());
      for (NameCompletion.Offer offer : names.offers(line.word())) {
        candidates.add(
            new Candidate(offer.inserted(), offer.shown(), null, null, null, null, false));
      }
      return;
    }
    String before = line.line().substring(0, line.cursor() - line.wordCursor());
    String query = before.replaceFirst("^\\.explain\\s", "");
    for (String offer :
        Directives.after(before, line.word())
            .orElseGet(() -> vocabulary.after(query, line.word()))) {
      boolean spaceFollows = offer.startsWith(".");
      candidates.add(new Candidate(offer, offer, null, null, null, null, spaceFollows));
    }
  }

  /** A line of which JLine need know only the word before the cursor. */
  private record Word(String line, int start, int cursor) implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}
