package org.rdfpath.jobs.load.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.net.URLEncoder;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/**
 * Where a file came from. A member of an archive, or standard input, is read from a copy whose own
 * name means nothing.
 *
 * @param display what messages call it
 * @param name the name whose endings count
 * @param iri the base of its relative IRIs
 */
public record Origin(String display, String name, String iri) implements Serializable {
  static final Origin STANDARD_INPUT = new Origin("standard input", "-", "file:///dev/stdin");

  static Origin of(Path path) {
    return new Origin(FileSystems.display(path), path.getName(), Iris.of(path));
  }

  Origin member(String path) {
    String plain = path.replace('\\', '/').replaceFirst("^(\\.?/)++", "");
    return new Origin(
        display + "/" + InputError.shortened(plain),
        plain.substring(plain.lastIndexOf('/') + 1),
        iri + "/" + URLEncoder.encode(plain, UTF_8).replace("+", "%20").replace("%2F", "/"));
  }

  /** What the files of one folder have in common. */
  String folder() {
    return iri.substring(0, iri.lastIndexOf('/'));
  }

  BadInputException refusal(InputError error) {
    return new BadInputException(
        display + (error.line() > 0 ? ", line " + error.line() : "") + ": " + error.problem());
  }
}
