package org.rdfpath.jobs.load.update;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.PartitionStep;
import org.rdfpath.jobs.load.build.Renumbering;
import org.rdfpath.jobs.load.build.StoreBuilder;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.MembershipWriter;

/**
 * Writes the next generation of a store whose terms, and so whose ids, stay as they are. The
 * dictionary is copied as bytes. So are the files of each partition's copy before the first that a
 * change falls into, and after the last; only those between are merged with the changes.
 *
 * <pre>
 * files of knows, by subject   [0..9] [10..19] [20..29] [30..39]
 * changes                              12       25
 *                              copy    merge    merge    copy
 * </pre>
 *
 * @param added both copies' rows, in order
 * @param removed likewise
 */
record StorePatch(
    Engine engine, StoreBuilder builder, Store base, SortedRows added, SortedRows removed) {

  /**
   * The files of one copy of a partition, of which those from {@code first} up to {@code end} are
   * merged.
   */
  private record Cut(List<DataFile> files, int first, int end) {
    static final Cut NO_FILES = new Cut(List.of(), 0, 0);

    List<DataFile> before() {
      return files.subList(0, first);
    }

    List<DataFile> after() {
      return files.subList(end, files.size());
    }

    long rowsBefore(int file) {
      return files.subList(0, file).stream().mapToLong(DataFile::rows).sum();
    }
  }

  Manifest write() throws IOException {
    Manifest old = base.manifest();
    Generation generation = builder.target().generation();
    Map<String, DataFile> terms =
        FileCopies.madeBy(
            write(
                "copy dictionary",
                new FileCopies(old.dictionary(), generation),
                generation.dictionaryFolder()));
    SortedMap<Long, Cut> cuts = cuts();
    List<Stretch> merged = new ArrayList<>();
    List<DataFile> copied = new ArrayList<>();
    cuts.forEach(
        (edge, cut) -> {
          copied.addAll(cut.before());
          copied.addAll(cut.after());
          if (cut.first() < cut.end()) {
            merged.add(new Stretch(edge, cut.rowsBefore(cut.first()), cut.rowsBefore(cut.end())));
          } else if (!EdgeIds.isBackward(edge)) {
            base.partition(edge).inGraphs().forEach(covering -> copied.add(covering.file()));
          }
        });
    Source<IdTriple> work =
        Source.concat(
            List.of(
                new TripleMerge(base, merged, Renumbering.none(old.terms()), added, removed),
                new FileCopies(copied, generation)));
    return builder.manifest(
        old.numbers(),
        old.termBytes(),
        old.dictionary().stream().map(file -> requireNonNull(terms.get(file.path()))).toList(),
        partitions(cuts, write("merge and copy partitions", work, generation.triplesFolder())));
  }

  private Stage.Result<IdTriple> write(String action, Source<IdTriple> work, Path folder)
      throws IOException {
    return Flow.from(engine, action, IdTriple.Type.INSTANCE, work)
        .write(folder, new PartitionStep(builder.target()));
  }

  /** Seeks in the changes for each file of the store, so the client reads few of them. */
  private SortedMap<Long, Cut> cuts() throws IOException {
    SortedMap<Long, Cut> cuts = new TreeMap<>();
    try (SortedRows.Cursor additions = added.cursor(engine.conf());
        SortedRows.Cursor removals = removed.cursor(engine.conf())) {
      for (Stretch whole : Stretch.all(base)) {
        long edge = whole.edge();
        Partition partition = base.partition(edge);
        List<DataFile> files = partition.files(EdgeIds.isBackward(edge));
        int first = files.size();
        int end = files.size();
        for (int file = 0; file < files.size(); file++) {
          if (fallsInto(additions, edge, files, file) || fallsInto(removals, edge, files, file)) {
            first = Math.min(first, file);
            end = file + 1;
          }
        }
        // The files of its graphs refer to a copy's rows by number, and any change moves those.
        boolean numbered =
            first < end && !EdgeIds.isBackward(edge) && !partition.inGraphs().isEmpty();
        cuts.put(edge, numbered ? new Cut(files, 0, files.size()) : new Cut(files, first, end));
      }
    }
    return cuts;
  }

  /**
   * A file has the nodes up to the next file's first. A node that spans files is in all of them.
   */
  private static boolean fallsInto(
      SortedRows.Cursor changes, long edge, List<DataFile> files, int file) throws IOException {
    long least = file == 0 ? 0 : files.get(file).firstKey();
    long greatest =
        file + 1 == files.size()
            ? Long.MAX_VALUE
            : Math.max(files.get(file).lastKey(), files.get(file + 1).firstKey() - 1);
    IdTriple change = changes.seek(new IdTriple(edge, least, -1));
    return change != null && change.edge() == edge && change.from() <= greatest;
  }

  private List<Partition> partitions(SortedMap<Long, Cut> cuts, Stage.Result<IdTriple> stage) {
    Map<String, DataFile> copies = FileCopies.madeBy(stage);
    UnaryOperator<DataFile> copyOf = file -> requireNonNull(copies.get(file.path()));
    Map<Long, List<DataFile>> written = PartitionStep.byEdge(stage);
    Map<Long, List<Partition.GraphFile>> writtenGraphs =
        MembershipWriter.Share.join(stage.notes(MembershipWriter.Share.class));
    LongFunction<List<DataFile>> files =
        edge -> {
          Cut cut = cuts.getOrDefault(edge, Cut.NO_FILES);
          List<DataFile> all = new ArrayList<>(cut.before().stream().map(copyOf).toList());
          all.addAll(written.getOrDefault(edge, List.of()));
          all.addAll(cut.after().stream().map(copyOf).toList());
          return List.copyOf(all);
        };
    SortedSet<Long> edges = new TreeSet<>(cuts.keySet());
    edges.addAll(written.keySet());
    List<Partition> partitions = new ArrayList<>();
    for (long edge : edges) {
      if (EdgeIds.isBackward(edge) || files.apply(edge).isEmpty()) {
        continue;
      }
      long id = EdgeIds.predicate(edge);
      Cut cut = cuts.getOrDefault(edge, Cut.NO_FILES);
      long firstRow = cut.rowsBefore(cut.first());
      boolean untouched = cuts.containsKey(edge) && cut.first() == cut.end();
      List<Partition.GraphFile> inGraphs =
          untouched
              ? base.partition(edge).inGraphs().stream()
                  .map(
                      old ->
                          new Partition.GraphFile(
                              old.firstRow(), old.triples(), copyOf.apply(old.file())))
                  .toList()
              : writtenGraphs.getOrDefault(id, List.of()).stream()
                  .map(
                      own ->
                          new Partition.GraphFile(
                              firstRow + own.firstRow(), own.triples(), own.file()))
                  .toList();
      String iri =
          cuts.containsKey(edge) ? base.partition(edge).iri() : base.dictionary().term(id).value();
      partitions.add(
          new Partition(id, iri, files.apply(edge), files.apply(EdgeIds.reversed(edge)), inGraphs));
    }
    PartitionStep.requireWithinLimit(partitions.size());
    return partitions;
  }
}
