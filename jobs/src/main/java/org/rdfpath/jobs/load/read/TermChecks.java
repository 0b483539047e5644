package org.rdfpath.jobs.load.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/** What can be wrong with a term, whatever syntax it came in. */
public final class TermChecks {
  /** Checking a longer literal against its datatype could take quadratic time. */
  private static final int MAX_CHECKED_LENGTH = 10_000;

  private static final List<String> NEED_A_LANGUAGE =
      List.of(RdfTerm.RDF + "langString", RdfTerm.RDF + "dirLangString");
  private static final Pattern TEMPORAL =
      Pattern.compile(".*#(date|time|dateTime|dateTimeStamp|gYear|gYearMonth|\\w*[dD]uration)");
  private static final Pattern LONG_NUMBER = Pattern.compile("(\\d)\\d{4,}(\\d{4})");

  private TermChecks() {}

  /** Throws if the store could not give the term back unchanged. */
  static void requireStorable(RdfTerm term, long line) {
    if (utf8Length(term.value(), line)
            + utf8Length(term.datatype(), line)
            + term.language().length()
        > RdfTerm.MAX_BYTES) {
      throw tooLarge().at(line);
    }
  }

  public static InputError tooLarge() {
    return InputError.ofLine(
        "a term is larger than the limit of " + (RdfTerm.MAX_BYTES >> 20) + " MiB");
  }

  private static long utf8Length(String text, long line) {
    long bytes = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        if (Character.isHighSurrogate(c)
            && i + 1 < text.length()
            && Character.isLowSurrogate(text.charAt(i + 1))) {
          i++;
        } else if (Character.isSurrogate(c)) {
          throw InputError.ofLine("a term holds half of a surrogate pair, which is no character")
              .at(line);
        }
        bytes += c < 0x800 ? 1 : 2;
      }
    }
    return bytes;
  }

  public static @Nullable Warning warning(RdfTerm term) {
    if (term.kind() == RdfTerm.Kind.IRI) {
      return iriWarning(term.value());
    } else if (term.datatype().isEmpty()) {
      return null;
    }
    Warning ofDatatype = iriWarning(term.datatype());
    return ofDatatype != null || isWellTyped(term) ? ofDatatype : Warning.ILL_TYPED;
  }

  private static @Nullable Warning iriWarning(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      if (!NTriples.isAllowedInIri(iri.charAt(i))) {
        return Warning.IRI_CHARACTER;
      }
    }
    return Iris.isAbsolute(iri) ? null : Warning.RELATIVE_IRI;
  }

  private static boolean isWellTyped(RdfTerm literal) {
    String text = literal.value();
    if (NEED_A_LANGUAGE.contains(literal.datatype())) {
      return false;
    } else if (!literal.datatype().startsWith(RdfTerm.XSD) || text.length() > MAX_CHECKED_LENGTH) {
      return true;
    }
    // The commonest case by far, and one that spares a load of plain lines from starting Jena.
    if (literal.datatype().equals(RdfTerm.XSD + "integer")
        && !text.isEmpty()
        && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return true;
    }
    return Datatypes.accept(literal.datatype(), withinJenasRange(literal));
  }

  /** A class of its own, so that Jena starts only for a literal that needs it. */
  private static final class Datatypes {
    static {
      JenaSystem.init();
    }

    private Datatypes() {}

    static boolean accept(String iri, String text) {
      RDFDatatype datatype = TypeMapper.getInstance().getTypeByName(iri);
      try {
        return datatype == null || datatype.isValid(text);
      } catch (RuntimeException beyondJena) {
        return false;
      }
    }
  }

  /**
   * Years, fractions and the parts of a duration may have any length, and Jena reads them as ints.
   * Their middle digits decide nothing: a leap year shows in the last four.
   */
  private static String withinJenasRange(RdfTerm literal) {
    Matcher number = LONG_NUMBER.matcher(literal.value());
    return number.find() && TEMPORAL.matcher(literal.datatype()).matches()
        ? number.replaceAll("$1$2")
        : literal.value();
  }
}
