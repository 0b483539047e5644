package org.rdfpath.jobs.change;

import org.rdfpath.store.Manifest;

/**
 * What a transaction did. A triple counts once for each graph that gains or loses it, and one that
 * is removed and added again counts on both sides.
 *
 * @param manifest that of the store afterwards
 */
public record ChangeSummary(long removed, long added, Manifest manifest) {}
