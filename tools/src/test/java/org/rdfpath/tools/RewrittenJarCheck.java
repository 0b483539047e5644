package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.jena.query.Query;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.api.RdfStore;
import org.rdfpath.store.Store;

/**
 * The build runs some suites a second time, on the jar that users get. This runs with them, and
 * fails if javac's classes come before that jar on the class path.
 */
class RewrittenJarCheck {
  @ParameterizedTest
  @ValueSource(classes = {Main.class, RdfStore.class, Store.class, Query.class})
  void theClassComesFromTheJar(Class<?> type) {
    assertThat(type.getProtectionDomain().getCodeSource().getLocation().getPath())
        .endsWith("/rdfpath.jar");
  }
}
