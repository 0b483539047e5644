package org.rdfpath.tools.format;

import org.rdfpath.jobs.graph.EncodedPath;

/**
 * A format that shows a path as its terms in one form, and so can print it straight from its ids.
 */
interface PathFormat extends LineFormat {
  TermForm form();

  void appendPath(Utf8Text out, ShownPath path);

  /** The printers of paths that have not been decoded, and that may have {@code costs}. */
  default Printer.Factory<EncodedPath> ofIds(boolean costs) {
    return task -> {
      TextsById texts = new TextsById(task.store().dictionary(), form(), task.bufferBytes() / 2);
      return (out, path) -> appendPath(out, new ShownPath.OfIds(path, costs, texts));
    };
  }
}
