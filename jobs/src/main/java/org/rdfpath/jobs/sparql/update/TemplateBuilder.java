package org.rdfpath.jobs.sparql.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.change.Edit;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.update.QuadTemplate.Line;
import org.rdfpath.jobs.sparql.update.QuadTemplate.Part;
import org.rdfpath.store.Dictionary;

/** Makes a {@link QuadTemplate} of Jena's quads, with their constants as the ids of one store. */
final class TemplateBuilder {
  private final Dictionary dictionary;
  private final long blankScope;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Node, Part> parts = new HashMap<>();
  private final Set<Node> resources = new HashSet<>();
  private final Set<Node> iris = new HashSet<>();

  TemplateBuilder(Dictionary dictionary, long blankScope) {
    this.dictionary = dictionary;
    this.blankScope = blankScope;
  }

  void bind(Var variable, int slot) {
    parts.put(variable, Part.variable(slot, false));
  }

  /** Notes that a variable always holds a term that stands in this place of a stored quad. */
  void matched(Node variable, int place) {
    resources.add(variable);
    if (place == Edit.PREDICATE) {
      iris.add(variable);
    }
  }

  void add(Edit kind, Quad quad) {
    List<Part> line = new ArrayList<>();
    for (Node node : places(quad)) {
      int place = line.size();
      Part part =
          place == Edit.GRAPH && quad.isDefaultGraphGenerated()
              ? Part.constant(null, dictionary)
              : parts.computeIfAbsent(node, this::part);
      if (node.isLiteral() && place != Edit.OBJECT) {
        return;
      }
      // A removal needs no check, since the store holds no such quad.
      boolean sure =
          kind != Edit.ADD
              || place == Edit.OBJECT
              || (place == Edit.PREDICATE ? iris : resources).contains(node);
      line.add(part.slot() == QuadTemplate.NONE || sure ? part : Part.variable(part.slot(), true));
    }
    lines.add(new Line(kind, List.copyOf(line)));
  }

  private Part part(Node node) {
    return node.isBlank() || Var.isBlankNodeVar(node)
        ? Part.blank(parts.size())
        : Part.constant(JenaTerms.term(node), dictionary);
  }

  QuadTemplate build() {
    return new QuadTemplate(List.copyOf(lines), blankScope);
  }

  /** A quad's nodes in the order of an edit's places. */
  static List<Node> places(Quad quad) {
    return List.of(quad.getSubject(), quad.getPredicate(), quad.getObject(), quad.getGraph());
  }
}
