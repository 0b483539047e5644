package org.rdfpath.tools.format.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;

/**
 * Triples as JSON-LD in expanded form, with a node object for each run of triples of one subject.
 * Readers merge the objects that have the same id.
 */
final class JsonLdWriter implements Sink<Row> {
  /** An object's keys are remembered, since none may come twice. More begin another object. */
  private static final int MAX_KEYS = 1000;

  private final Writer text;
  private final JsonWriter json;
  private final Set<RdfTerm> keys = new HashSet<>();
  private @Nullable RdfTerm subject;
  private @Nullable RdfTerm predicate;

  JsonLdWriter(OutputStream out) throws IOException {
    text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    json = new JsonWriter(text);
    json.setIndent(" ");
    json.beginArray();
  }

  @Override
  public void accept(Row row) throws IOException {
    Row.OfPath triple = (Row.OfPath) row;
    RdfTerm key = triple.predicates()[0];
    boolean sameSubject = triple.nodes()[0].equals(subject);
    if (!sameSubject || !key.equals(predicate)) {
      if (sameSubject && !keys.contains(key) && keys.size() < MAX_KEYS) {
        json.endArray();
      } else {
        endSubject();
        subject = triple.nodes()[0];
        json.beginObject().name("@id").value(id(subject));
      }
      predicate = key;
      keys.add(key);
      json.name(key.value()).beginArray();
    }
    value(triple.nodes()[1]);
  }

  private void value(RdfTerm term) throws IOException {
    json.beginObject();
    if (term.kind() != RdfTerm.Kind.LITERAL) {
      json.name("@id").value(id(term));
    } else {
      json.name("@value").value(term.value());
    }
    if (!term.datatype().isEmpty()) {
      json.name("@type").value(term.datatype());
    } else if (!term.language().isEmpty()) {
      String[] tagAndDirection = term.language().split("--", 2);
      json.name("@language").value(tagAndDirection[0]);
      if (tagAndDirection.length == 2) {
        json.name("@direction").value(tagAndDirection[1]);
      }
    }
    json.endObject();
  }

  private static String id(RdfTerm node) {
    return node.kind() == RdfTerm.Kind.IRI ? node.value() : node.label();
  }

  private void endSubject() throws IOException {
    if (subject != null) {
      json.endArray().endObject();
      keys.clear();
    }
  }

  @Override
  public void finish() throws IOException {
    endSubject();
    json.endArray();
    text.write('\n');
    text.flush();
  }
}
