package org.rdfpath.jobs.load.input;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How to read the input.
 *
 * @param syntax the syntax of every file, or null to go by their names
 * @param base what relative IRIs resolve against, or null for the defaults
 * @param strict whether what would be a warning is an error
 * @param skipErrors whether an error rejects its line, rather than stopping the load
 */
public record ReadOptions(
    @Nullable Syntax syntax, @Nullable String base, boolean strict, boolean skipErrors)
    implements Serializable {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, false, false);
}
