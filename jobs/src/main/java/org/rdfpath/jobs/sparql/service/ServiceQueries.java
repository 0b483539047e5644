package org.rdfpath.jobs.sparql.service;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.sparql.syntax.BloomCall;
import org.rdfpath.jobs.sparql.syntax.ServiceText;

/** The texts that ask an endpoint for the solutions of a pattern that can match local ones. */
record ServiceQueries(Op pattern, ServiceText written, List<SharedVariable> shared) {
  /** A Bloom filter with every bit set. */
  private static final String EVERY_NAME = "UlBCAQEBAAAAAf__________v1dQiw";

  private static final int SAMPLED = 1000;

  /** The pattern with a Bloom filter of each shared variable's names. */
  String filtered() throws IOException {
    StringBuilder filters = new StringBuilder();
    for (SharedVariable one : shared) {
      String names = one.filter(NameFilter.MAX_BYTES / shared.size()).toText();
      filters.append(
          filter(isCertain(one) ? "" : "!BOUND(" + one.variable() + ") || ", one, names));
    }
    return query("", filters.toString());
  }

  /**
   * Asks for a few solutions whatever their names, to learn from the hints what names they have.
   */
  String sample() {
    return query(
            "", shared.stream().map(one -> filter("true || ", one, EVERY_NAME)).collect(joining()))
        + " LIMIT "
        + SAMPLED;
  }

  /** The pattern in plain SPARQL, for the few terms of one shared variable if there are few. */
  String plain() throws IOException {
    for (SharedVariable one : shared) {
      Optional<List<String>> terms = isCertain(one) ? one.terms() : Optional.empty();
      if (terms.isPresent()) {
        return query(
            "VALUES " + one.variable() + " { " + String.join(" ", terms.get()) + " }\n", "");
      }
    }
    return query("", "");
  }

  private String query(String before, String after) {
    return written.prologue()
        + "SELECT * WHERE {\n"
        + before
        + written.group()
        + "\n"
        + after
        + "}";
  }

  private static String filter(String alternative, SharedVariable one, String names) {
    return "FILTER(%s<%s>(%s, \"%s\"))\n"
        .formatted(alternative, BloomCall.IRI, one.variable(), names);
  }

  private boolean isCertain(SharedVariable one) {
    return binds(pattern, one.variable());
  }

  /**
   * Whether every solution is sure to bind a variable. Jena's own test counts in a BIND that fails.
   */
  private static boolean binds(Op op, Var variable) {
    if (op instanceof OpBGP || op instanceof OpPath || op instanceof OpSequence) {
      return OpVars.visibleVars(op).contains(variable);
    } else if (op instanceof OpJoin join) {
      return binds(join.getLeft(), variable) || binds(join.getRight(), variable);
    } else if (op instanceof OpUnion union) {
      return binds(union.getLeft(), variable) && binds(union.getRight(), variable);
    } else if (op instanceof OpLeftJoin || op instanceof OpMinus) {
      return binds(((Op2) op).getLeft(), variable);
    }
    return (op instanceof OpFilter || op instanceof OpExtend || op instanceof OpGraph)
        && binds(((Op1) op).getSubOp(), variable);
  }
}
