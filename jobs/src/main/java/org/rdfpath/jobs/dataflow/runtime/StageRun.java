package org.rdfpath.jobs.dataflow.runtime;

import java.util.function.LongFunction;
import org.rdfpath.jobs.dataflow.Stage;

/** A stage's result, and its profile given how many milliseconds it took. */
public record StageRun<T>(Stage.Result<T> result, LongFunction<StageProfile> profile) {}
