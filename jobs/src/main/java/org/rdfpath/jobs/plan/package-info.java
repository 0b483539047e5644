/**
 * Internal: what the plans of both languages share. Rules rewrite a tree of logical nodes; a tree
 * of physical nodes holds every choice; the executor turns that tree into stages.
 */
package org.rdfpath.jobs.plan;
