/**
 * Internal: evaluates expressions within a task. That includes EXISTS, whose patterns hold
 * expressions in turn.
 */
package org.rdfpath.jobs.sparql.expr;
