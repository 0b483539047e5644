/** Internal: a store's named graphs, and views of a store that have only some of them. */
package org.rdfpath.store.graphs;
