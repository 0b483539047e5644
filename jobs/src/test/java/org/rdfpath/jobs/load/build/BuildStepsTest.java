package org.rdfpath.jobs.load.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Generation;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

class BuildStepsTest {
  private static final RdfTerm A = RdfTerm.iri("urn:a");
  private static final RdfTerm P = RdfTerm.iri("urn:p");
  private static final RdfTerm ONE = RdfTerm.literal("1", RdfTerm.XSD + "integer", "");

  private final TestTask task = new TestTask(SampleStores.friends());

  @AfterEach
  void removeFiles() throws IOException {
    task.close();
  }

  @Test
  void rankingNumbersEqualTermsAlikeAndKeepsTheirTextOnce() throws IOException {
    List<LocalTerm> ranked =
        run(new RankStep(null), List.of(term(ONE, 0), term(A, 0), term(A, 1), term(P, 1)), task);
    assertThat(ranked).extracting(LocalTerm::rank).containsExactly(0L, 1L, 1L, 2L);
    assertThat(ranked)
        .extracting(term -> term.key().length > 0)
        .containsExactly(true, true, false, true);
    assertThat(task.notes()).containsExactly(new RankStep.Range(0, 3, 1, 0, null));
  }

  @Test
  void encodingAddsEachRankToTheFirstIdOfItsRange() throws IOException {
    PartWriter<TripleBlock> chunk =
        new PartWriter<>(
            TripleBlock.Type.INSTANCE, task.lastingFile("c"), task.create("c", true), 2);
    chunk.accept(TripleBlock.of(0, triple(0, 1, 2)));
    List<LocalTerm> ranked =
        List.of(
            new LocalTerm(LocalTerm.NO_KEY, 7, 0, 1, 5),
            new LocalTerm(LocalTerm.NO_KEY, 7, 1, 0, 3),
            new LocalTerm(LocalTerm.NO_KEY, 7, 2, 1, 0));
    assertThat(
            run(new EncodeStep(Map.of(7L, chunk.toPart()), new long[] {0, 100}, 9), ranked, task))
        .extracting(TripleBlock::first)
        .containsExactly(triple(105, 3, 100));
  }

  @Test
  void triplesOfAnyIdsAreSortedIntoBothCopies() throws IOException {
    Random random = new Random(1);
    for (int bits : new int[] {1, 5, 12, 23, 40, 61}) {
      List<TripleBlock> blocks = new ArrayList<>();
      List<IdTriple> rows = new ArrayList<>();
      TripleBlock.Packer packer = new TripleBlock.Packer(7, blocks::add);
      for (int i = 0; i < 500; i++) {
        IdTriple triple =
            triple(
                random.nextLong(1L << bits),
                random.nextInt(4) * (1L << bits - 1) / 2,
                random.nextLong(1L << bits));
        packer.add(triple.edge(), triple.from(), triple.to(), triple.graph());
        rows.addAll(List.of(triple, triple.reversed()));
      }
      packer.flush();
      rows.sort(IdTriple.Type.INSTANCE);

      List<IdTriple> starts = List.of(rows.get(9), rows.get(300), rows.get(300), rows.get(999));
      List<TripleBlock> runs =
          new ArrayList<>(run(new TripleSort.Runs(starts, 120, 16, true), blocks));
      runs.sort(TripleBlock.Type.INSTANCE);
      assertThat(run(new TripleSort.Merge(), runs)).isEqualTo(rows);
    }
  }

  @Test
  void theDictionaryGetsEachTermOnce() throws IOException {
    List<LocalTerm> ranked = run(new RankStep(null), List.of(term(A, 0), term(A, 1), term(P, 1)));
    List<NumberedTerm> terms = new ArrayList<>();
    Dataset<LocalTerm> stored =
        new Dataset<>(
            LocalTerm.Type.INSTANCE, List.of(new MemoryPart<>(LocalTerm.Type.INSTANCE, ranked, 0)));
    new TermMerge(stored, new long[] {0}, null).read(0, 2, task, terms::add);
    write(new DictionaryStep(target()), terms);
    assertThat(notes(StoreWriter.Written.class))
        .extracting(written -> written.file().rows())
        .containsExactly(2L);
    assertThat(notes(Long.class)).containsExactly((long) "urn:aurn:p".length());
  }

  @Test
  void eachPartitionGetsEachOfItsTriplesOnce() throws IOException {
    write(
        new PartitionStep(target()),
        List.of(triple(1, 2, 3), triple(1, 2, 3), triple(1, 2, 4), triple(1, 5, 3)));
    assertThat(notes(StoreWriter.Written.class))
        .extracting(written -> EdgeIds.predicate(written.edge()) + ": " + written.file().rows())
        .containsExactly("2: 2", "5: 1");
  }

  @Test
  void theRecordsInAvro() throws IOException {
    assertMapping(
        IdTriple.Type.INSTANCE,
        new IdTriple(1, 2, 3),
        "{'edge': 1, 'from': 2, 'to': 3, 'graph': -1}");
    assertMapping(
        LocalTerm.Type.INSTANCE,
        new LocalTerm("k".getBytes(UTF_8), 1, 2, 3, 4),
        "{'key': 'k', 'chunk': 1, 'local': 2, 'range': 3, 'rank': 4}");
    assertMapping(TermCount.Type.INSTANCE, new TermCount(1, 2), "{'id': 1, 'count': 2}");
    assertMapping(
        NumberedTerm.Type.INSTANCE,
        new NumberedTerm(1, RdfTerm.literal("a", "", "en")),
        "{'id': 1, 'kind': 'LITERAL', 'value': 'a', 'datatype': '', 'language': 'en', 'number': null}");
    assertMapping(
        TripleBlock.Type.INSTANCE,
        new TripleBlock(1, new IdTriple(2, 3, 4), 2, "abc".getBytes(UTF_8)),
        "{'range': 1, 'edge': 2, 'from': 3, 'to': 4, 'graph': -1, 'count': 2, 'rest': 'abc'}");
  }

  private static LocalTerm term(RdfTerm term, long chunk) {
    return new LocalTerm(SortKeys.of(term), chunk, 0, 0, 0);
  }

  private static IdTriple triple(long subject, long predicate, long object) {
    return new IdTriple(EdgeIds.of(predicate, false), subject, object);
  }

  private StoreTarget target() throws IOException {
    return new StoreTarget(
        new Generation(task.outputFolder(), 1, "token"), FileShape.from(task.conf()));
  }

  private <T> void write(Output.Writer<T> writer, List<T> records) throws IOException {
    Sink<T> sink = writer.open(task);
    for (T record : records) {
      sink.accept(record);
    }
    sink.finish();
  }

  private <N> List<N> notes(Class<N> type) {
    return task.notes().stream().filter(type::isInstance).map(type::cast).toList();
  }
}
