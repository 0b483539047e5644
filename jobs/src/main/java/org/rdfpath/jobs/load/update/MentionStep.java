package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Sums each statement up as one {@link Mention}: its edge, and a SHA-256 digest of its triples,
 * which arrive together and in order. A row to remove and a stored statement then have the same
 * properties just if their digests are equal. A digest has a fixed size, however many triples a
 * statement has.
 *
 * @param subject the edge id of {@code rdf:subject}; likewise the next two
 * @param stored whether the triples are those of stored statements, or else those of rows to remove
 */
record MentionStep(long subject, long predicate, long object, boolean stored)
    implements Operator<IdTriple, Mention> {

  @Override
  public Sink<IdTriple> open(Task task, Sink<Mention> out) {
    try {
      return new Gatherer(task.store(), MessageDigest.getInstance("SHA-256"), out);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private final class Gatherer implements Sink<IdTriple> {
    private final Store store;
    private final MessageDigest digest;
    private final Sink<Mention> out;
    private final long unknown;
    private final ByteBuffer pair = ByteBuffer.allocate(2 * Long.BYTES);
    private @Nullable IdTriple last;
    private long from;
    private long name;
    private long to;

    Gatherer(Store store, MessageDigest digest, Sink<Mention> out) {
      this.store = store;
      this.digest = digest;
      this.out = out;
      this.unknown = RowTermStep.unknown(store);
    }

    @Override
    public void accept(IdTriple row) throws IOException {
      if (!stored && row.from() <= unknown) {
        out.accept(Mention.bare(row));
        return;
      }
      if (last == null || last.from() != row.from()) {
        finish();
        begin(row.from());
      }
      // A cell of several values may repeat one, which the store has once.
      if (!row.equals(last)) {
        digest.update(pair.putLong(0, row.edge()).putLong(Long.BYTES, row.to()).array());
      }
      from = row.edge() == subject ? row.to() : from;
      name = row.edge() == predicate ? row.to() : name;
      to = row.edge() == object ? row.to() : to;
      last = row;
    }

    private void begin(long node) {
      from = unknown;
      name = unknown;
      to = unknown;
      // A statement with a name came from no row, and so must equal none.
      boolean named = stored && store.dictionary().term(node).kind() != RdfTerm.Kind.BLANK;
      digest.update((byte) (named ? 1 : 0));
    }

    @Override
    public void finish() throws IOException {
      if (last != null) {
        ByteBuffer sum = ByteBuffer.wrap(digest.digest());
        out.accept(
            new Mention(
                new IdTriple(EdgeIds.of(name, false), from, to),
                sum.getLong(),
                sum.getLong(),
                stored ? last.from() : Mention.ROW));
      }
      last = null;
    }
  }
}
