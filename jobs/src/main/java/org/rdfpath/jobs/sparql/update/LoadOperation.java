package org.rdfpath.jobs.sparql.update;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.rdfpath.jobs.change.Transaction;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.files.ScratchCopies;
import org.rdfpath.jobs.load.parse.ParsedInput;
import org.rdfpath.jobs.load.parse.Placement;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.syntax.UpdateOperation;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.graphs.GraphSet;

/**
 * LOAD, which reads what {@code rdfpath load} reads: a file, folder, glob or archive at a Hadoop
 * path. It never fetches from the web, although Hadoop has file systems that would.
 */
record LoadOperation(UpdateOperation operation, UpdateLoad load) {
  private static final Pattern ON_THE_WEB = Pattern.compile("(?is)(https?|s?ftp):.*");
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})+");

  void applyTo(Transaction transaction, Engine engine) throws IOException {
    ParsedInput input;
    try {
      input = read(transaction, engine);
    } catch (BadInputException | IOException e) {
      String problem = "cannot LOAD: " + e.getMessage();
      if (load.isSilent()) {
        engine.monitor().notice(operation.notice(problem));
        return;
      }
      throw e instanceof BadInputException || e instanceof UnsupportedFileSystemException
          ? operation.error(problem)
          : new RunFailedException(operation.notice(problem), e);
    }
    transaction.add(input);
  }

  private ParsedInput read(Transaction transaction, Engine engine) throws IOException {
    InputFinder finder =
        new InputFinder(engine.conf(), ReadOptions.DEFAULT, InputStream.nullInputStream());
    finder.addAll(List.of(location()));
    if (finder.hasPacked()) {
      finder.unpack(
          new ScratchCopies(engine.newFolder(), engine.conf(), engine::checkNotCancelled));
    }
    finder.notices().forEach(engine.monitor()::notice);
    if (!finder.emptyStreams().isEmpty()) {
      throw new BadInputException(finder.emptyStreams().get(0) + " is empty");
    }
    transaction.forAdding();
    List<InputFile> files = finder.files(transaction.newBlankScopes(finder.scopes()));
    Placement placement =
        load.getDest() == null
            ? Placement.AS_WRITTEN
            : new Placement(false, JenaTerms.term(load.getDest()), GraphSet.UNNAMED);
    return finder
        .changeCheck()
        .around(
            () ->
                ParsedInput.read(
                    engine,
                    Execution.AUTO,
                    ReadOptions.DEFAULT,
                    PredicateFilter.ALL,
                    placement,
                    files));
  }

  /** The IRI as a Hadoop path, which has its characters as they are and not as escapes. */
  private String location() {
    String iri = load.getSource();
    if (ON_THE_WEB.matcher(iri).matches()) {
      throw new BadInputException(
          "<"
              + iri
              + "> is not a Hadoop path, and nothing is fetched from the web; download it first");
    }
    return ESCAPES
        .matcher(iri)
        .replaceAll(bytes -> Matcher.quoteReplacement(URLDecoder.decode(bytes.group(), UTF_8)));
  }
}
