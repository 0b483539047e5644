package org.rdfpath.jobs.run;

import java.util.function.LongFunction;
import org.rdfpath.jobs.dataflow.Stage;

/** A stage's result, and its profile given how many milliseconds it took. */
record StageRun<T>(Stage.Result<T> result, LongFunction<StageProfile> profile) {}
