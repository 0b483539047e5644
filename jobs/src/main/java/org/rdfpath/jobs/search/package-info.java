/**
 * Internal: from steps to physical plans, for both languages. A {@link
 * org.rdfpath.jobs.search.Search} says what is wanted, each {@code Strategy} says whether it
 * applies and what it would cost, and the cheapest plans it.
 */
package org.rdfpath.jobs.search;
