package org.rdfpath.tools.format.lines;

import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ShownPath;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.TermTextCache;
import org.rdfpath.tools.format.print.Utf8Text;

/**
 * A format that shows a path as its terms in one form, and so can print it straight from its ids.
 */
public interface PathFormat extends LineFormat {
  TermForm form();

  void appendPath(Utf8Text out, ShownPath path);

  /** The printers of paths that have not been decoded, and that may have {@code costs}. */
  default Printer.Factory<EncodedPath> ofIds(boolean costs) {
    return task -> {
      TermTextCache texts =
          new TermTextCache(task.store().dictionary(), form(), task.bufferBytes() / 2);
      return (out, path) -> appendPath(out, new ShownPath.OfIds(path, costs, texts));
    };
  }
}
