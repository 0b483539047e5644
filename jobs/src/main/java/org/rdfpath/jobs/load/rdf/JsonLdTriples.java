package org.rdfpath.jobs.load.rdf;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;

/** Turns JSON-LD documents into triples. Titanium expands them, with no context but the user's. */
final class JsonLdTriples {
  private final PieceReading reading;
  private final JsonLdOptions options;

  JsonLdTriples(PieceReading reading) {
    this.reading = reading;
    this.options = new JsonLdOptions((address, unused) -> context(address));
    // The processor would refuse a slightly wrong IRI, which a load keeps and warns of.
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Warn);
  }

  /** A document's triples, each with its graph. */
  List<TermQuad> of(String text, long line) {
    JsonStructure json =
        JsonText.parse(
            text,
            line,
            new Marking() {
              @Override
              public void repeated(String key, long at) {
                reading.warn(Warning.REPEATED_KEY, at, key);
              }
            });
    try (TitaniumLog log = new TitaniumLog()) {
      ExpandedJsonLd document = new ExpandedJsonLd(expand(json, line), reading, line);
      if (document.lostAnIri()) {
        throw lostIri(text, line);
      }
      if (!log.undefinedKeys().isEmpty()) {
        reading.warn(
            Warning.UNDEFINED_KEY, line, JsonLdMarks.plain(String.join(", ", log.undefinedKeys())));
      }
      log.illFormed()
          .forEach(value -> reading.warn(Warning.ILL_FORMED, line, JsonLdMarks.plain(value)));

      declarePrefixes(json);
      return document.quads();
    }
  }

  private JsonArray expand(JsonStructure json, long line) {
    try {
      options.setBase(URI.create(JsonLdMarks.base(reading.documentBase())));
      return JsonLd.expand(JsonDocument.of(json)).options(options).get();
    } catch (InputError error) {
      throw error.at(line);
    } catch (JsonLdError | RuntimeException e) {
      // Nothing here touches a file system, so the document is the cause.
      String problem = JsonLdMarks.plain(String.valueOf(e.getMessage()));
      throw InputError.ofLine("this is not valid JSON-LD: " + problem).at(line);
    } catch (StackOverflowError e) {
      throw InputError.ofLine("the terms of the context depend on each other too deeply").at(line);
    }
  }

  private InputError lostIri(String text, long line) {
    List<String> texts = new ArrayList<>(reading.options().contexts().values());
    texts.add(text);
    InvalidIriFinder search = new InvalidIriFinder(texts);
    InputError unplaced = InvalidIriFinder.error("a relative IRI in this document").at(line);
    try {
      return search
          .in(expand(JsonText.parse(text, line, search), line).toString())
          .orElse(unplaced);
    } catch (InputError spoiltByStandIns) {
      return unplaced;
    }
  }

  private Document context(URI marked) {
    String address = JsonLdMarks.plain(marked.toString());
    for (Map.Entry<String, String> context : reading.options().contexts().entrySet()) {
      if (withoutSlash(Iris.resolve(reading.documentBase(), context.getKey()))
          .equals(withoutSlash(address))) {
        try {
          JsonDocument document =
              JsonDocument.of(JsonText.parse(context.getValue(), 1, new Marking()));
          document.setDocumentUrl(marked);
          return document;
        } catch (InputError error) {
          throw InputError.ofFile(
              "in the file for --context "
                  + context.getKey()
                  + ", line "
                  + error.line()
                  + ": "
                  + error.problem());
        }
      }
    }
    throw InputError.ofFile(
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
              reading
                  .report()
                  .declare(key.equals("@vocab") ? "" : key, JsonLdMarks.plain(iri.getString()));
            }
          });
    }
  }

  private static class Marking implements JsonText.Strings {
    @Override
    public String key(String key) {
      return JsonLdMarks.key(key);
    }

    @Override
    public String value(String key, String text, long line) {
      return JsonLdMarks.value(key, text);
    }
  }
}
