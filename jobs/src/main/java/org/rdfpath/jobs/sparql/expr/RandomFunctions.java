package org.rdfpath.jobs.sparql.expr;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.UUID;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.Task;

/**
 * The values of RAND, UUID and BNODE in one task. Each is a hash of the query's seed and of where
 * it is drawn, so a mapper that runs again draws the same. Otherwise a reducer that read its first
 * attempt and one that reads its second could both get a row, or neither.
 */
final class RandomFunctions {
  private static final long NOT_DRAWN = -1;

  private final UUID seed;
  private final Task task;
  private int expression;
  private long serial = NOT_DRAWN;
  private long draws;

  RandomFunctions(UUID seed, Task task) {
    this.seed = seed;
    this.task = task;
  }

  /** Begins a solution. Serials repeat from stage to stage, but an expression is in only one. */
  void nextSolution(int firstExpression) {
    expression = firstExpression;
    serial = NOT_DRAWN;
  }

  double fraction() {
    return (hash(++draws, "").getLong() >>> 11) * 0x1p-53;
  }

  /** A UUID of version 4. */
  UUID uuid() {
    ByteBuffer bits = hash(++draws, "");
    return new UUID((bits.getLong() & ~0xf000L) | 0x4000L, (bits.getLong() >>> 2) | Long.MIN_VALUE);
  }

  NodeValue blank() {
    return blank(hash(++draws, ""));
  }

  /** The blank node that a name stands for throughout this solution. */
  NodeValue blank(String name) {
    return blank(hash(0, name));
  }

  private static NodeValue blank(ByteBuffer bits) {
    return NodeValue.makeNode(
        NodeFactory.createBlankNode("%016x%016x".formatted(bits.getLong(), bits.getLong())));
  }

  private ByteBuffer hash(long draw, String name) {
    if (serial == NOT_DRAWN) {
      serial = task.nextSerial();
    }
    return ByteBuffer.wrap(
        Hashing.sha256()
            .newHasher()
            .putLong(seed.getMostSignificantBits())
            .putLong(seed.getLeastSignificantBits())
            .putInt(expression)
            .putLong(serial)
            .putLong(draw)
            .putUnencodedChars(name)
            .hash()
            .asBytes());
  }
}
