package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * Takes messages that are sorted {@link Message#BY_NODE}, one node at a time. It holds none of
 * them, so a hub needs no memory. A message that equals the one before it is left out.
 */
public abstract class NodeSink implements Sink<Message> {
  private @Nullable Message last;

  /** Starts on a node. Its first message then goes to {@link #take} too. */
  protected abstract void begin(Message first) throws IOException;

  protected abstract void take(Message message) throws IOException;

  /** Called after a node's last message. */
  protected void end(long node) throws IOException {}

  @Override
  public final void accept(Message message) throws IOException {
    Message before = last;
    last = message;
    if (before == null || before.node() != message.node()) {
      if (before != null) {
        end(before.node());
      }
      begin(message);
    } else if (before.other() == message.other()
        && before.kind() == message.kind()
        && before.number() == message.number()) {
      return;
    }
    take(message);
  }

  @Override
  public void finish() throws IOException {
    if (last != null) {
      end(last.node());
    }
  }
}
