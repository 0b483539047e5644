package org.rdfpath.jobs.load.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.load.build.Chunk;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

class ParseStepTest {
  private static final RdfTerm A = RdfTerm.iri("urn:a");
  private static final RdfTerm P = RdfTerm.iri("urn:p");
  private static final RdfTerm ONE = RdfTerm.literal("1", RdfTerm.XSD + "integer", "");

  private final TestTask task = new TestTask(SampleStores.friends());

  @AfterEach
  void removeFiles() throws IOException {
    task.close();
  }

  @Test
  void parsingPassesOnEachTermOnceAndKeepsTheTriplesAsLocalNumbers(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("graph.ttl"), "<urn:a> <urn:p> 1, <urn:a> .");
    InputFinder finder =
        new InputFinder(task.conf(), ReadOptions.DEFAULT, InputStream.nullInputStream());
    finder.addAll(List.of(file.toString()));
    Piece whole = Piece.cut(finder.files(0), 1000, task.conf()).get(0);
    List<RdfTerm> terms =
        run(
                new ParseStep(ReadOptions.DEFAULT, PredicateFilter.ALL, Placement.AS_WRITTEN, null),
                List.of(whole),
                task)
            .stream()
            .map(term -> SortKeys.term(term.key()))
            .toList();
    assertThat(terms).containsExactlyInAnyOrder(A, P, ONE);
    List<TripleBlock> blocks = new ArrayList<>();
    new Dataset<>(TripleBlock.Type.INSTANCE, List.of(notes(Chunk.class).get(0).blocks()))
        .forEach(task.conf(), blocks::add);
    List<IdTriple> triples = new ArrayList<>();
    TripleBlock.Cursor cursor = blocks.get(0).cursor();
    do {
      triples.add(cursor.triple());
    } while (cursor.next());
    assertThat(blocks).hasSize(1);
    assertThat(triples)
        .containsExactly(
            triple(terms.indexOf(A), terms.indexOf(P), terms.indexOf(ONE)),
            triple(terms.indexOf(A), terms.indexOf(P), terms.indexOf(A)));
  }

  @Test
  void aRejectInAvro() throws IOException {
    assertMapping(
        Reject.Type.INSTANCE,
        new Reject(1, 2, "c", "t".getBytes(UTF_8)),
        "{'piece': 1, 'line': 2, 'cause': 'c', 'text': 't'}");
  }

  private static IdTriple triple(long subject, long predicate, long object) {
    return new IdTriple(EdgeIds.of(predicate, false), subject, object);
  }

  private <N> List<N> notes(Class<N> type) {
    return task.notes().stream().filter(type::isInstance).map(type::cast).toList();
  }
}
