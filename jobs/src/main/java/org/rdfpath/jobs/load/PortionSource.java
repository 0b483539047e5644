package org.rdfpath.jobs.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.fs.Retries;

/**
 * Deals portions to tasks, in order and in about equal shares, so that small files share a task.
 *
 * @param minShares the tasks that the user's own split size calls for
 */
record PortionSource(List<Portion> portions, int minShares, Configuration conf)
    implements Source<Portion> {

  @Override
  public long rows() {
    return portions.stream().mapToLong(Portion::triples).sum();
  }

  @Override
  public List<Split<Portion>> splits(int wanted) {
    double share = (double) rows() / Math.max(wanted, minShares);
    List<Split<Portion>> splits = new ArrayList<>();
    int from = 0;
    long dealt = 0;
    for (int i = 0; i < portions.size(); i++) {
      dealt += portions.get(i).triples();
      if (i == portions.size() - 1
          || dealt + portions.get(i + 1).triples() / 2.0 > share * (splits.size() + 1)) {
        splits.add(
            new Share(List.copyOf(portions.subList(from, i + 1)), hosts(portions.get(from))));
        from = i + 1;
      }
    }
    return splits;
  }

  private List<String> hosts(Portion portion) {
    Path file = portion.piece().file().path();
    try {
      BlockLocation[] blocks =
          Retries.call(
              () ->
                  FileSystems.of(file, conf)
                      .getFileBlockLocations(file, portion.piece().start(), 1));
      return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Share(List<Portion> portions, List<String> hosts) implements Split<Portion> {
    @Override
    public void read(Task task, Sink<Portion> out) throws IOException {
      for (Portion portion : portions) {
        task.tick();
        out.accept(portion);
      }
    }

    @Override
    public long size() {
      return portions.stream().mapToLong(Portion::triples).sum();
    }
  }
}
