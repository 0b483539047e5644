package org.rdfpath.jobs.load.parse;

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
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.fs.Retries;

/**
 * Deals pieces to tasks, in order and in about equal shares, so that small files share a task.
 *
 * @param minShares the tasks that the user's own split size calls for
 */
record PieceSource(List<Piece> pieces, int minShares, Configuration conf) implements Source<Piece> {

  @Override
  public long rows() {
    return pieces.stream().mapToLong(Piece::expectedTriples).sum();
  }

  @Override
  public List<Split<Piece>> splits(int wanted) {
    double share = (double) rows() / Math.max(wanted, minShares);
    List<Split<Piece>> splits = new ArrayList<>();
    int from = 0;
    long dealt = 0;
    for (int i = 0; i < pieces.size(); i++) {
      dealt += pieces.get(i).expectedTriples();
      if (i == pieces.size() - 1
          || dealt + pieces.get(i + 1).expectedTriples() / 2.0 > share * (splits.size() + 1)) {
        splits.add(new Share(List.copyOf(pieces.subList(from, i + 1)), hosts(pieces.get(from))));
        from = i + 1;
      }
    }
    return splits;
  }

  private List<String> hosts(Piece piece) {
    Path file = piece.file().path();
    try {
      BlockLocation[] blocks =
          Retries.call(
              () -> FileSystems.of(file, conf).getFileBlockLocations(file, piece.start(), 1));
      return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Share(List<Piece> pieces, List<String> hosts) implements Split<Piece> {
    @Override
    public void read(Task task, Sink<Piece> out) throws IOException {
      for (Piece piece : pieces) {
        task.tick();
        out.accept(piece);
      }
    }

    @Override
    public long size() {
      return pieces.stream().mapToLong(Piece::expectedTriples).sum();
    }
  }
}
