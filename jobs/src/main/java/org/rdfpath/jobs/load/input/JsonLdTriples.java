package org.rdfpath.jobs.load.input;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.term.RdfTerm;

/** Turns JSON-LD documents into triples with Titanium, which gets no context but the user's. */
final class JsonLdTriples implements RdfQuadConsumer {
  /** A JSON string, with its colon if it is a key. */
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"(\\s*+:)?");

  private static final Pattern NOT_IN_IRIS = Pattern.compile("[ |{}^`<>]");

  private final Reading reading;
  private final boolean declaredBaseInContexts;
  private final JsonLdOptions options;
  private final List<RdfTerm> terms = new ArrayList<>();
  private long namedGraphTriples;
  private long line;

  JsonLdTriples(Reading reading) {
    this.reading = reading;
    this.declaredBaseInContexts =
        reading.options.contexts().values().stream().anyMatch(text -> text.contains("@base"));
    this.options = new JsonLdOptions((address, unused) -> context(address));
    // The processor would drop a triple with a slightly wrong IRI, which a load keeps and warns of.
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
  }

  /** The terms of a document's triples, three for each. */
  List<RdfTerm> of(String text, long firstLine) {
    line = firstLine;
    List<RdfTerm> found = List.copyOf(read(text, true));
    if (mayHaveLostAnIri(text, found)) {
      Set<String> sound =
          read(withValidValues(text), false).stream()
              .map(term -> valid(term.value()))
              .collect(Collectors.toSet());
      if (found.stream()
          .anyMatch(
              term -> term.kind() == RdfTerm.Kind.IRI && !sound.contains(valid(term.value())))) {
        throw Flaw.ofLine("a relative IRI has a space or the like; percent-encode it").at(line);
      }
    }
    return found;
  }

  /**
   * Titanium gives the base in place of a relative IRI that is not valid. That shows when the
   * document gives other IRIs once its values are made valid.
   */
  private boolean mayHaveLostAnIri(String text, List<RdfTerm> found) {
    return declaredBaseInContexts
        || text.contains("@base")
        || found.contains(RdfTerm.iri(reading.documentBase()));
  }

  private static String withValidValues(String json) {
    return STRING
        .matcher(json)
        .replaceAll(
            string ->
                Matcher.quoteReplacement(
                    string.group(1) == null ? valid(string.group()) : string.group()));
  }

  private static String valid(String text) {
    return NOT_IN_IRIS.matcher(text).replaceAll("_");
  }

  private List<RdfTerm> read(String text, boolean reports) {
    JsonStructure json = JsonText.parse(text, line);
    try {
      options.setBase(URI.create(reading.documentBase()));
      if (!reports) {
        convert(json, JsonLdOptions.ProcessingPolicy.Ignore);
        return terms;
      }
      List<String> dropped;
      try {
        dropped = convert(json, JsonLdOptions.ProcessingPolicy.Fail);
      } catch (JsonLdError e) {
        if (e.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
          throw e;
        }
        reading.warn(
            Warning.UNDEFINED_KEY,
            line,
            String.valueOf(e.getMessage()).replaceFirst("(?s).*?\\[(.*)].*", "$1"));
        dropped = convert(json, JsonLdOptions.ProcessingPolicy.Ignore);
      }
      dropped.forEach(message -> reading.warn(Warning.ILL_FORMED, line, message));
    } catch (Flaw flaw) {
      throw flaw.at(line);
    } catch (JsonLdError | RuntimeException e) {
      // Nothing here touches a file system, so the document is the cause.
      throw Flaw.ofLine("this is not valid JSON-LD: " + e.getMessage()).at(line);
    } catch (StackOverflowError e) {
      throw Flaw.ofLine("the terms of the context depend on each other too deeply").at(line);
    }
    reading.findings.namedGraphTriples += namedGraphTriples;
    declarePrefixes(json);
    return terms;
  }

  /** Fills {@link #terms}, and returns what was left out as ill-formed. */
  private List<String> convert(JsonStructure json, JsonLdOptions.ProcessingPolicy undefinedKeys)
      throws JsonLdError {
    terms.clear();
    namedGraphTriples = 0;
    options.setUndefinedTermsPolicy(undefinedKeys);
    try (DroppedValues dropped = new DroppedValues()) {
      JsonLd.toRdf(JsonDocument.of(json)).options(options).provide(this);
      return dropped.messages();
    }
  }

  private Document context(URI address) {
    String wanted = withoutSlash(address.toString());
    for (Map.Entry<String, String> context : reading.options.contexts().entrySet()) {
      if (withoutSlash(Iris.resolve(reading.documentBase(), context.getKey())).equals(wanted)) {
        try {
          JsonDocument document = JsonDocument.of(JsonText.parse(context.getValue(), 1));
          document.setDocumentUrl(address);
          return document;
        } catch (Flaw flaw) {
          throw Flaw.ofFile(
              "in the file for --context "
                  + context.getKey()
                  + ", line "
                  + flaw.line()
                  + ": "
                  + flaw.problem());
        }
      }
    }
    throw Flaw.ofFile(
        "a load opens no context by its address; save this one, and give --context "
            + address
            + "=FILE");
  }

  private static String withoutSlash(String iri) {
    return iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
  }

  private void declarePrefixes(JsonStructure json) {
    if (json instanceof JsonObject top && top.get("@context") instanceof JsonObject context) {
      context.forEach(
          (key, value) -> {
            if (value instanceof JsonString iri
                && key.matches("@vocab|[A-Za-z][\\w-]*")
                && iri.getString().matches("\\w+://.*[/#]")) {
              reading.findings.declare(key.equals("@vocab") ? "" : key, iri.getString());
            }
          });
    }
  }

  @Override
  public RdfQuadConsumer quad(
      String subject,
      String predicate,
      String object,
      @Nullable String datatype,
      @Nullable String language,
      @Nullable String direction,
      @Nullable String graph) {
    terms.add(node(subject));
    terms.add(node(predicate));
    if (language != null) {
      String tag =
          reading.languageTag(language + (direction == null ? "" : "--" + direction), line);
      // The round trip gives a language tag the case that the other syntaxes give it.
      JenaSystem.init();
      terms.add(JenaTerms.term(JenaTerms.node(RdfTerm.literal(object, "", tag))));
    } else {
      terms.add(datatype == null ? node(object) : RdfTerm.literal(object, datatype, ""));
    }
    namedGraphTriples += graph == null ? 0 : 1;
    return this;
  }

  /** A blank node's label holds within its document. */
  private RdfTerm node(String name) {
    return name.startsWith("_:")
        ? reading
            .piece
            .file()
            .labelledBlank(reading.piece.number() + "_" + line + "_" + name.substring(2))
        : RdfTerm.iri(name);
  }
}
