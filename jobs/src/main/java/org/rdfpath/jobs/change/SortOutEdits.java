package org.rdfpath.jobs.change;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.jobs.library.decode.DecodeByRanges;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.parse.ChunkWriter;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionDecoding;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.term.RdfTerm;

/**
 * Sorts edits out, in one pass, into the three inputs of an update.
 *
 * <ul>
 *   <li>A removal is packed as ids. One that has a new term is dropped: the store cannot hold it.
 *   <li>An addition of stored terms is packed as ids too, so no text is read or sorted for it.
 *   <li>An addition with a new term gets all its terms, and goes the way of a parsed triple.
 * </ul>
 *
 * @param firstChunk the number of the first chunk of parsed triples
 * @param blockTriples the size of the packed blocks
 */
record SortOutEdits(long firstChunk, int blockTriples)
    implements Operator<EncodedSolution, LocalTerm> {
  /** The marks of a file are the sample by which its blocks are later cut into ranges. */
  private static final int MARKS = 256;

  /** A task's file of packed quads. */
  record Packed(boolean added, long triples, FilePart<TripleBlock> blocks)
      implements Serializable {}

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<LocalTerm> out) throws IOException {
    PackedFile removed = new PackedFile(task, false, blockTriples);
    PackedFile added = new PackedFile(task, true, blockTriples);
    SolutionDecoding terms = new SolutionDecoding(IntStream.range(0, Edit.PLACES).toArray(), false);
    Sink<EncodedSolution> withNewTerms =
        new DecodeByRanges<>(terms, EncodedSolution.Type.INSTANCE)
            .then(new IntoChunks(firstChunk))
            .open(task, out);
    return new Sink<>() {
      @Override
      public void accept(EncodedSolution edit) throws IOException {
        Edit kind = Edit.kindOf(edit);
        if (isStored(edit)) {
          (kind == Edit.ADD ? added : removed).add(edit, kind);
        } else if (kind == Edit.ADD) {
          withNewTerms.accept(edit);
        }
      }

      @Override
      public void finish() throws IOException {
        removed.finish();
        added.finish();
        withNewTerms.finish();
      }
    };
  }

  private static boolean isStored(EncodedSolution edit) {
    for (int place = 0; place < Edit.PLACES; place++) {
      if (edit.id(place) == EncodedSolution.NOT_STORED) {
        return false;
      }
    }
    return true;
  }

  private record IntoChunks(long firstChunk) implements Operator<Row, LocalTerm> {
    @Override
    public Sink<Row> open(Task task, Sink<LocalTerm> out) {
      ChunkWriter chunks = new ChunkWriter(task, PredicateFilter.ALL, firstChunk, out);
      return Sink.closing(row -> write(((Row.OfSolution) row).terms(), chunks), chunks::finish);
    }

    private static void write(@Nullable RdfTerm[] quad, ChunkWriter chunks) throws IOException {
      int subject = chunks.number(requireNonNull(quad[Edit.SUBJECT]));
      int predicate = chunks.number(requireNonNull(quad[Edit.PREDICATE]));
      int object = chunks.number(requireNonNull(quad[Edit.OBJECT]));
      RdfTerm graph = quad[Edit.GRAPH];
      chunks.quad(
          subject, predicate, object, graph == null ? GraphSet.UNNAMED : chunks.number(graph));
    }
  }

  /** A file that is created for its first block. */
  private static final class PackedFile {
    private final Task task;
    private final boolean added;
    private final TripleBlock.Packer packer;
    private @Nullable PartWriter<TripleBlock> file;
    private long triples;

    PackedFile(Task task, boolean added, int blockTriples) {
      this.task = task;
      this.added = added;
      this.packer = new TripleBlock.Packer(blockTriples, this::write);
    }

    void add(EncodedSolution edit, Edit kind) throws IOException {
      long graph =
          edit.id(Edit.GRAPH) == EncodedSolution.UNBOUND ? GraphSet.UNNAMED : edit.id(Edit.GRAPH);
      packer.add(
          EdgeIds.of(edit.id(Edit.PREDICATE), false),
          edit.id(Edit.SUBJECT),
          edit.id(Edit.OBJECT),
          kind == Edit.REMOVE_EVERYWHERE ? IdTriple.ANY_GRAPH : graph);
      triples++;
    }

    private void write(TripleBlock block) throws IOException {
      if (file == null) {
        String name = (added ? "added-" : "removed-") + task.index() + ".avro";
        file =
            new PartWriter<>(
                TripleBlock.Type.INSTANCE,
                new Path(task.outputFolder(), name),
                task.create(name, false),
                MARKS);
      }
      file.accept(block);
    }

    void finish() throws IOException {
      packer.flush();
      if (file != null) {
        task.report(new Packed(added, triples, file.toPart()));
      }
    }
  }
}
