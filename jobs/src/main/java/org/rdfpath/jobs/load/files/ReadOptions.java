package org.rdfpath.jobs.load.files;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.TableOptions;

/**
 * How to read the input.
 *
 * @param syntax the syntax of every file, or null to go by their names
 * @param base what relative IRIs resolve against, or null for the defaults
 * @param strict whether what would be a warning is an error
 * @param skipErrors whether an error rejects its line, rather than stopping the load
 * @param contexts the text of JSON-LD contexts, by the address that documents give for them
 * @param removing whether what is read is to be taken out of a store
 */
public record ReadOptions(
    @Nullable Syntax syntax,
    @Nullable String base,
    boolean strict,
    boolean skipErrors,
    TableOptions tables,
    Map<String, String> contexts,
    boolean removing)
    implements Serializable {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, false, false);

  /** Options for RDF files alone. */
  public ReadOptions(
      @Nullable Syntax syntax, @Nullable String base, boolean strict, boolean skipErrors) {
    this(syntax, base, strict, skipErrors, TableOptions.NONE, Map.of(), false);
  }

  ReadOptions withTables(TableOptions other) {
    return new ReadOptions(syntax, base, strict, skipErrors, other, contexts, removing);
  }

  /** These options, for input to remove that has those tables. */
  public ReadOptions toRemove(TableOptions removed) {
    return new ReadOptions(syntax, base, strict, skipErrors, removed, contexts, true);
  }
}
