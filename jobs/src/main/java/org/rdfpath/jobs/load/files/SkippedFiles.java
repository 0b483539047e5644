package org.rdfpath.jobs.load.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that a load found in folders, globs and archives but did not read, by the reason. */
final class SkippedFiles {
  /** Why a file is not read. */
  enum Reason {
    NAME("hidden or not RDF by name"),
    BESIDE_OTHERS("that lie beside other RDF files, and load only if named themselves"),
    REPLACED("that a later member of the same name replaces"),
    BROKEN_LINK("whose link leads nowhere");

    private final String text;

    Reason(String text) {
      this.text = text;
    }
  }

  private static final int EXAMPLES = 3;

  private final Map<Reason, Set<String>> names = new EnumMap<>(Reason.class);

  void add(Reason reason, Origin file) {
    names.computeIfAbsent(reason, none -> new LinkedHashSet<>()).add(file.display());
  }

  /** A notice for each reason, with the number of files and the first few. */
  List<String> notices() {
    List<String> notices = new ArrayList<>();
    names.forEach(
        (reason, files) ->
            notices.add(
                "skipped "
                    + files.size()
                    + " "
                    + reason.text
                    + ": "
                    + files.stream().limit(EXAMPLES).collect(joining(", "))
                    + (files.size() > EXAMPLES ? ", …" : "")));
    return notices;
  }
}
