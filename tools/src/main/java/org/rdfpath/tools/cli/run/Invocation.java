package org.rdfpath.tools.cli.run;

import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.tools.console.Console;

/**
 * What a command runs with.
 *
 * @param engines hears of each query's engine, so that a shell can cancel it
 */
public record Invocation(Configuration conf, Console console, Consumer<Engine> engines) {}
