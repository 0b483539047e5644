package org.rdfpath.tools.cli.options;

import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.Style;
import org.rdfpath.tools.format.print.TermForm;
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
    if (!flat && !keys) {
      return style;
    } else if (style.form() == TermForm.WHOLE) {
      throw new BadInputException("give " + (keys ? "--keys" : "--flat") + " or --terms, not both");
    } else if (keys && names) {
      throw new BadInputException(
          "give --keys or --names, not both; with --flat, jsonl, avro and parquet have keys and names");
    }
    // These formats have no labels to replace, so only flat columns can hold their keys.
    boolean typed = style.format() == Format.JSONL || style.format().isBinary();
    return style.withKeys(flat || typed);
  }
}
