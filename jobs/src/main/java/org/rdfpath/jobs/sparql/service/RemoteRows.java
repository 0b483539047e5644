package org.rdfpath.jobs.sparql.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.apache.jena.sys.JenaSystem;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.NameLookup;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads an endpoint's reply as solutions.
 *
 * @param blankPrefix sets this reply's blank nodes apart from the store's, and from other replies'
 */
record RemoteRows(Reply reply, String blankPrefix) implements Serializable {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  /** What a solution takes in a reply, to guess how many it has. */
  private static final int TYPICAL_BYTES = 200;

  /** Its solutions, with each variable in a slot. */
  Source<EncodedSolution> solutions(Map<String, Integer> slots) {
    return whole(
        (task, out) -> {
          reply.solutions(
              task.conf(),
              binding -> {
                task.countInput(1);
                EncodedSolution row = EncodedSolution.EMPTY;
                for (Map.Entry<String, Integer> slot : slots.entrySet()) {
                  Node node = binding.get(slot.getKey());
                  if (node != null) {
                    row = row.with(slot.getValue(), term(node), task.store().dictionary());
                  }
                }
                out.accept(row);
              });
        });
  }

  /** The terms that it has hints for, each with a name. */
  Source<EncodedSolution> hints(int slot, int nameSlot) {
    return whole(
        (task, out) ->
            reply.hints(
                task.conf(),
                hint -> {
                  task.countInput(1);
                  RdfTerm term =
                      hint.term().startsWith("_:")
                          ? blank(hint.term().substring(2))
                          : term(NodeFactoryExtra.parseNode(hint.term()));
                  out.accept(
                      NameLookup.named(
                          EncodedSolution.EMPTY.with(slot, term, task.store().dictionary()),
                          nameSlot,
                          hint.name()));
                }));
  }

  private RdfTerm term(Node node) throws IOException {
    if (node.isTripleTerm()) {
      throw new IOException("its reply has a triple term, which is not part of RDF 1.1");
    }
    return node.isBlank() ? blank(node.getBlankNodeLabel()) : JenaTerms.term(node);
  }

  /** Endpoints label blank nodes with any text, which N-Triples could not write. */
  private RdfTerm blank(String label) {
    return RdfTerm.blank(
        blankPrefix
            + (label.matches("[A-Za-z0-9]+")
                ? label
                : "_" + HexFormat.of().formatHex(label.getBytes(UTF_8))));
  }

  private Source<EncodedSolution> whole(Split<EncodedSolution> split) {
    return new Source<>() {
      @Override
      public long rows() {
        return 1 + reply.bytes() / TYPICAL_BYTES;
      }

      @Override
      public List<Split<EncodedSolution>> splits(int shares) {
        return List.of(split);
      }
    };
  }
}
