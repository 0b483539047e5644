package org.rdfpath.jobs.library.rings;

import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Rings;
import org.rdfpath.jobs.library.bfs.level.Scopes;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Of the rotations of a ring, keeps that from the first start in the dictionary's order. So of
 * {@code b c a b} and {@code c a b c}, the former stays.
 */
public record EachRingOnce(Dominance dominance)
    implements Order<EncodedPath>, Combine.Rule<EncodedPath> {
  public PhysicalNode<EncodedPath> of(PhysicalNode<EncodedPath> rings) {
    MapOperator<EncodedPath, EncodedPath> rotate = ring -> ring.withScope(Rings.rotation(ring));
    return rings
        .then("read each ring from its least node", rotate)
        .shuffle("shuffle by ring", this)
        .then(
            "keep each ring from its first start", new MergeSorted<>(this).then(new Scopes.Drop()));
  }

  @Override
  public long major(EncodedPath ring) {
    return ring.scope()[ring.scope().length - 1];
  }

  @Override
  public int compareGroups(EncodedPath left, EncodedPath right) {
    return major(left) != major(right)
        ? Long.compare(major(left), major(right))
        : Arrays.compare(left.scope(), right.scope());
  }

  @Override
  public int compare(EncodedPath left, EncodedPath right) {
    int order = compareGroups(left, right);
    order = order != 0 ? order : Long.compare(left.start(), right.start());
    return order != 0 ? order : dominance.compare(left, right);
  }

  @Override
  public int hash(EncodedPath ring) {
    return Arrays.hashCode(ring.scope());
  }

  @Override
  public boolean sameGroup(EncodedPath left, EncodedPath right) {
    return Arrays.equals(left.scope(), right.scope());
  }

  @Override
  public EncodedPath merge(EncodedPath left, EncodedPath right) {
    return compare(left, right) <= 0 ? left : right;
  }
}
