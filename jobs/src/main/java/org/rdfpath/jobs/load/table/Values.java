package org.rdfpath.jobs.load.table;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Dialect;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * The meaning of a column without a declared type: each cell is a number, an IRI or a string, by
 * its own text.
 *
 * @param comma whether a comma is the decimal mark
 * @param checks as {@link Sample#checks}
 * @param booleans whether {@code true} and {@code false} are truth values
 */
record Values(boolean comma, Evidence evidence, boolean checks, boolean booleans)
    implements Meaning {

  /** Why the decimal mark is taken for what it is. */
  enum Evidence {
    /** Only the separator speaks for it: semicolons go with decimal commas. */
    SEPARATOR,
    /** Likewise, but some cell has a point that can only be a decimal mark. */
    DESPITE_POINTS,
    /** Some cell has it where it can only be a decimal mark. The other one then groups digits. */
    CELLS,
    OPTION
  }

  /** Numbers as programs write them. */
  static final Values PLAIN = new Values(false, Evidence.SEPARATOR, true, false);

  /** The meaning of a column that is declared to have strings. */
  static final Meaning TEXT = new Text();

  private record Text() implements Meaning {
    @Override
    public RdfTerm term(String cell, Consumer<Doubt> doubts) {
      return RdfTerm.literal(cell, "", "");
    }
  }

  private static final String INTEGER = RdfTerm.XSD + "integer";
  private static final String DECIMAL = RdfTerm.XSD + "decimal";
  private static final String DOUBLE = RdfTerm.XSD + "double";
  private static final String BOOLEAN = RdfTerm.XSD + "boolean";

  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,\\xA0\\u202F]*+([eE][-+]?\\d++)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("-?(0|[1-9]\\d*+|[1-9]\\d{0,2}(\\.\\d{3}){1,9}),\\d++([eE][-+]?\\d++)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d++)?");
  private static final Pattern POINT_GROUPS = Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3}){1,9}");

  /** Spreadsheets group digits with no-break spaces. With plain ones, it may be a phone number. */
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("-?[1-9]\\d{0,2}([\\u00A0\\u202F]\\d{3}){1,9}([.,]\\d++)?");

  /** The Swiss group them with apostrophes. */
  private static final Pattern APOSTROPHE_GROUPS =
      Pattern.compile("-?[1-9]\\d{0,2}(['’]\\d{3}){1,9}([.,]\\d++)?");

  private static final Pattern WITH_POINT = Pattern.compile("-?\\d*+\\.\\d++");
  private static final Pattern ADDRESS = Pattern.compile("[\\w+.-]++://|urn:|mailto:");

  /** How a table writes numbers, going by all of its columns. */
  static Values of(TableOptions.@Nullable Decimal told, Dialect dialect, Sample sample) {
    if (told != null) {
      return new Values(
          told == TableOptions.Decimal.COMMA, Evidence.OPTION, sample.checks(), false);
    }
    boolean comma = dialect.separator() == ';';
    Evidence evidence = Evidence.SEPARATOR;
    if (comma && !sample.columns(column -> column.any(Values::showsComma)).isEmpty()) {
      evidence = Evidence.CELLS;
    } else if (comma && !sample.columns(column -> column.any(Values::showsPoint)).isEmpty()) {
      evidence = Evidence.DESPITE_POINTS;
    }
    return new Values(comma, evidence, sample.checks(), false);
  }

  /** How one column writes them, which its own cells may show better than the table does. */
  Values in(Column column) {
    if (evidence == Evidence.OPTION) {
      return this;
    } else if (column.any(cell -> hasBothMarks(cell) && (showsComma(cell) || showsPoint(cell)))
        && column.any(Values::showsComma) != column.any(Values::showsPoint)) {
      return new Values(column.any(Values::showsComma), Evidence.CELLS, checks, booleans);
    }
    return comma && column.any(Values::showsPoint)
        ? new Values(true, Evidence.DESPITE_POINTS, checks, booleans)
        : this;
  }

  Values withBooleans() {
    return new Values(comma, evidence, checks, true);
  }

  private static boolean hasBothMarks(String cell) {
    return cell.indexOf(',') > 0 && cell.indexOf('.') > 0;
  }

  /** Whether a cell has a comma that can only be a decimal mark, as 1,5 has and 1,500 has not. */
  private static boolean showsComma(String cell) {
    return cell.indexOf(',') > 0
        && WITH_COMMA.matcher(cell).matches()
        && !COMMA_GROUPS.matcher(cell).matches();
  }

  private static boolean showsPoint(String cell) {
    return hasBothMarks(cell)
        ? COMMA_GROUPS.matcher(cell).matches()
        : WITH_POINT.matcher(cell).matches() && !POINT_GROUPS.matcher(cell).matches();
  }

  /** Whether cells show that the table has decimal commas. */
  boolean shown() {
    return comma && evidence == Evidence.CELLS;
  }

  static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(cell).matches();
  }

  /** Whether a cell is surely an IRI: a value such as {@code re:hello} is text. */
  static boolean isAddress(String cell) {
    return Names.isIri(cell) && ADDRESS.matcher(cell).lookingAt();
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    boolean typesetMinus = checks && cell.charAt(0) == '\u2212';
    if (booleans && cell.matches("(?i)true|false")) {
      return new RdfTerm(RdfTerm.Kind.LITERAL, cell.toLowerCase(Locale.ROOT), BOOLEAN, "");
    } else if (cell.charAt(0) > '9' && !typesetMinus) {
      return isAddress(cell) ? RdfTerm.iri(cell) : RdfTerm.literal(cell, "", "");
    }
    String number = withPoint(ungrouped(typesetMinus ? "-" + cell.substring(1) : cell), doubts);
    String datatype = datatype(number);
    return new RdfTerm(RdfTerm.Kind.LITERAL, datatype.isEmpty() ? cell : number, datatype, "");
  }

  /** A number without those marks between its groups of digits that can be nothing else. */
  private String ungrouped(String cell) {
    if (cell.indexOf('\u00A0') > 0 || cell.indexOf('\u202F') > 0) {
      return SPACE_GROUPS.matcher(cell).matches() ? cell.replaceAll("\\h", "") : cell;
    }
    boolean marked = checks && (cell.indexOf('\'') > 0 || cell.indexOf('’') > 0);
    return marked && APOSTROPHE_GROUPS.matcher(cell).matches() ? cell.replaceAll("['’]", "") : cell;
  }

  private String withPoint(String cell, Consumer<Doubt> doubts) {
    boolean sure = evidence == Evidence.OPTION || (checks && evidence == Evidence.CELLS);
    if (cell.indexOf(',') < 0) {
      if (comma && evidence != Evidence.DESPITE_POINTS && POINT_GROUPS.matcher(cell).matches()) {
        if (sure) {
          return cell.replace(".", "");
        }
        doubts.accept(new Doubt(Doubt.Kind.NUMBER, cell + " is kept as written"));
      }
      return cell;
    }
    boolean groups = COMMA_GROUPS.matcher(cell).matches();
    boolean fraction = WITH_COMMA.matcher(cell).matches();
    if (comma && fraction) {
      String number = cell.replace(".", "").replace(',', '.');
      if (groups && !sure) {
        doubts.accept(new Doubt(Doubt.Kind.NUMBER, cell + " is read as " + number));
      }
      return number;
    } else if (sure && groups && !comma) {
      return cell.replace(",", "");
    } else if ((groups || fraction) && evidence != Evidence.OPTION) {
      doubts.accept(new Doubt(Doubt.Kind.NUMBER, cell + " is kept as text"));
    }
    return cell;
  }

  /** The datatype of a number; empty for other text, and for codes such as 007 and +4930. */
  private static String datatype(String text) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    if (text.length() > Numbers.MAX_LENGTH || (end - start > 1 && text.charAt(start) == '0')) {
      return "";
    } else if (end == text.length()) {
      return end > start ? INTEGER : "";
    } else if (text.endsWith(".") || Numbers.parse(text) == null) {
      return "";
    }
    boolean exponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
    return exponent ? DOUBLE : text.indexOf('.') >= 0 ? DECIMAL : "";
  }
}
