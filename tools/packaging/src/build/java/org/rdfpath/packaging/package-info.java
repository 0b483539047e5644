/** Internal: steps of the build, which rdfpath.jar does not hold. */
package org.rdfpath.packaging;
