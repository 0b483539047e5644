package org.rdfpath.jobs.load.rdf;

import com.apicatalog.jcs.Jcs;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.term.RdfTerm;

/**
 * The triples of one document in JSON-LD's expanded form, with {@link JsonLdMarks}. Titanium's own
 * conversion takes quadratic time in the values of one property, and drops some triples in silence.
 */
final class ExpandedJsonLd {
  private static final RdfTerm TYPE = RdfTerm.iri(RdfTerm.RDF + "type");
  private static final RdfTerm FIRST = RdfTerm.iri(RdfTerm.RDF + "first");
  private static final RdfTerm REST = RdfTerm.iri(RdfTerm.RDF + "rest");
  private static final RdfTerm NIL = RdfTerm.iri(RdfTerm.RDF + "nil");
  private static final String DOUBLE = RdfTerm.XSD + "double";
  private static final int MAX_INTEGER_DIGITS = 21;

  private final PieceReading reading;
  private final long line;
  private final List<TermQuad> quads = new ArrayList<>();
  private final DecimalFormat doubles =
      new DecimalFormat("0.0##############E0", DecimalFormatSymbols.getInstance(Locale.ROOT));
  private long anonymous;
  private @Nullable RdfTerm graph;
  private boolean lostAnIri;

  ExpandedJsonLd(JsonArray nodes, PieceReading reading, long line) {
    this.reading = reading;
    this.line = line;
    addNodes(nodes);
  }

  List<TermQuad> quads() {
    return quads;
  }

  /** Whether some term is the base, in place of a relative IRI that is not valid. */
  boolean lostAnIri() {
    return lostAnIri;
  }

  private void addNodes(JsonValue nodes) {
    nodes.asJsonArray().forEach(node -> term(node.asJsonObject()));
  }

  /** The term of a value, a list or a node, whose own triples are added. */
  private @Nullable RdfTerm term(JsonObject object) {
    JsonValue value = object.get("@value");
    if (value != null) {
      return literal(object, value);
    } else if (object.containsKey("@list")) {
      return list(object.getJsonArray("@list"));
    }
    JsonValue id = object.get("@id");
    RdfTerm node = id == null ? newBlank() : resource(id);
    object.forEach((key, values) -> addEntry(node, key, values));
    return node;
  }

  private void addEntry(@Nullable RdfTerm node, String key, JsonValue values) {
    switch (key) {
      case "@id", "@index" -> {}
      case "@type" -> values.asJsonArray().forEach(type -> add(node, TYPE, resource(type)));
      case "@included" -> addNodes(values);
      case "@graph" -> {
        RdfTerm outer = graph;
        // A graph whose name was left out, with a warning, still gives its triples.
        graph = node;
        addNodes(values);
        graph = outer;
      }
      case "@reverse" ->
          values.asJsonObject().forEach((name, others) -> addValues(node, name, others, true));
      default -> {
        if (key.startsWith("@")) {
          leaveOut(key + " in a node");
        } else {
          addValues(node, key, values, false);
        }
      }
    }
  }

  private void addValues(@Nullable RdfTerm node, String name, JsonValue values, boolean reverse) {
    RdfTerm property = name.startsWith("_:") ? leaveOut(name) : resource(name);
    for (JsonValue value : values.asJsonArray()) {
      RdfTerm other = term(value.asJsonObject());
      add(reverse ? other : node, property, reverse ? node : other);
    }
  }

  private RdfTerm list(JsonArray items) {
    RdfTerm rest = NIL;
    for (int i = items.size() - 1; i >= 0; i--) {
      RdfTerm cell = newBlank();
      add(cell, FIRST, term(items.getJsonObject(i)));
      add(cell, REST, rest);
      rest = cell;
    }
    return rest;
  }

  private @Nullable RdfTerm literal(JsonObject object, JsonValue value) {
    String type = object.getString("@type", "");
    if (type.equals("@json")) {
      JsonValue plain =
          JsonText.parse(
                  "[" + JsonLdMarks.plain(value.toString()) + "]", line, new JsonText.Strings() {})
              .asJsonArray()
              .get(0);
      return RdfTerm.literal(Jcs.canonize(plain), RdfTerm.RDF + "JSON", "");
    }
    RdfTerm typeIri = type.isEmpty() ? RdfTerm.iri("") : iri(type);
    if (typeIri == null) {
      return null;
    }
    String datatype = typeIri.value();
    if (value instanceof JsonNumber number) {
      return number(number.bigDecimalValue(), datatype);
    } else if (value instanceof JsonString string) {
      return string(JsonLdMarks.plain(string.getString()), datatype, object);
    }
    return RdfTerm.literal(value.toString(), or(datatype, RdfTerm.XSD + "boolean"), "");
  }

  private RdfTerm number(BigDecimal written, String datatype) {
    BigDecimal number = written.stripTrailingZeros();
    return number.scale() > 0
            || (long) number.precision() - number.scale() > MAX_INTEGER_DIGITS
            || datatype.equals(DOUBLE)
        ? RdfTerm.literal(doubles.format(number), or(datatype, DOUBLE), "")
        : RdfTerm.literal(number.toPlainString(), or(datatype, RdfTerm.XSD + "integer"), "");
  }

  private RdfTerm string(String text, String datatype, JsonObject object) {
    String language = JsonLdMarks.plain(object.getString("@language", ""));
    String direction = object.getString("@direction", "");
    if (language.isEmpty()) {
      if (!direction.isEmpty()) {
        leaveOut("@direction without @language");
      }
      return RdfTerm.literal(text, datatype, "");
    }
    return JenaTerms.tagged(
        text, reading.languageTag(language + (direction.isEmpty() ? "" : "--" + direction), line));
  }

  private static String or(String datatype, String otherwise) {
    return datatype.isEmpty() ? otherwise : datatype;
  }

  /** Null stands where a value looked like a keyword, of which {@link TitaniumLog} has heard. */
  private @Nullable RdfTerm resource(JsonValue name) {
    return name instanceof JsonString string ? resource(string.getString()) : null;
  }

  private @Nullable RdfTerm resource(String name) {
    return name.startsWith("_:") ? blank(JsonLdMarks.plain(name).replaceFirst(":", "")) : iri(name);
  }

  private @Nullable RdfTerm iri(String marked) {
    lostAnIri |= JsonLdMarks.isLost(marked);
    String iri = JsonLdMarks.plain(marked);
    return Iris.isAbsolute(iri) ? RdfTerm.iri(iri) : leaveOut(iri);
  }

  private RdfTerm newBlank() {
    return blank("n" + anonymous++);
  }

  /** A blank node's label holds within its document. */
  private RdfTerm blank(String label) {
    return reading.piece().file().labelledBlank(reading.piece().number() + "_" + line + label);
  }

  private @Nullable RdfTerm leaveOut(String what) {
    reading.warn(Warning.ILL_FORMED, line, JsonLdMarks.plain(what));
    return null;
  }

  private void add(
      @Nullable RdfTerm subject, @Nullable RdfTerm predicate, @Nullable RdfTerm object) {
    if (subject != null && predicate != null && object != null) {
      quads.add(new TermQuad(subject, predicate, object, graph));
    }
  }
}
