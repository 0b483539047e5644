package org.rdfpath.jobs.library.algorithms;

import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;

/** Messages that differ only in their numbers become one with the sum. */
public enum MessageSum implements Combine.Rule<Message> {
  INSTANCE;

  /** Merges what one task makes, as far as its buffer allows. */
  public static Operator<Message, Message> inTask() {
    return new Combine<>(Message.TYPE, INSTANCE);
  }

  /** Merges messages that a shuffle has sorted. */
  public static Operator<Message, Message> sorted() {
    return new MergeSorted<>(INSTANCE);
  }

  @Override
  public int hash(Message message) {
    return Long.hashCode(message.node() * 1_000_003 + message.other()) + message.kind();
  }

  @Override
  public boolean sameGroup(Message left, Message right) {
    return left.node() == right.node()
        && left.other() == right.other()
        && left.kind() == right.kind();
  }

  @Override
  public Message merge(Message left, Message right) {
    return new Message(left.node(), left.kind(), left.other(), left.number() + right.number());
  }
}
