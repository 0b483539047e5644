package org.rdfpath.tools.cli.options;

import org.rdfpath.tools.format.Style;
import picocli.CommandLine.Option;

/** The options for results that other programs read, or that are loaded again. */
public final class FlatOptions {
  @Option(
      names = "--flat",
      description = "Give one plain, typed column for each value, with nodes as their keys.")
  public boolean flat;

  @Option(
      names = "--keys",
      description = "Print each node as the cell that loads as it, in place of its label.")
  public boolean keys;

  /** A style as these options change it, in a command that may also have {@code --names}. */
  public Style applyTo(Style style, boolean names) {
    return style.keyed(keys, flat, names);
  }
}
