package org.rdfpath.jobs.path.rules;

import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.plan.Rule;

/** A rule for the plans of RDFPath queries. */
interface PathRule extends Rule<PathNode, Estimates> {}
