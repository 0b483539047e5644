package org.rdfpath.jobs.library.decode;

import java.util.Arrays;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.term.RdfTerm;

/** The rows that records of paths can become. */
public enum PathDecoding implements Decoding<EncodedPath, Row> {
  WHOLE_PATH {
    @Override
    public long[] ids(EncodedPath path) {
      int length = path.length();
      long[] ids = new long[2 * length + 1];
      for (int i = 0; i < length; i++) {
        ids[i] = path.node(i);
        ids[length + 1 + i] = EdgeIds.predicate(path.edge(i));
      }
      ids[length] = path.end();
      return ids;
    }

    @Override
    public Row decoded(EncodedPath path, RdfTerm[] terms) {
      int length = path.length();
      boolean[] backward = new boolean[length];
      for (int i = 0; i < length; i++) {
        backward[i] = EdgeIds.isBackward(path.edge(i));
      }
      return new Row.OfPath(
          Arrays.copyOf(terms, length + 1),
          Arrays.copyOfRange(terms, length + 1, terms.length),
          backward);
    }
  },

  LAST_NODE {
    @Override
    public long[] ids(EncodedPath path) {
      return new long[] {path.end()};
    }

    @Override
    public Row decoded(EncodedPath path, RdfTerm[] terms) {
      return new Row.OfNode(terms[0]);
    }
  }
}
