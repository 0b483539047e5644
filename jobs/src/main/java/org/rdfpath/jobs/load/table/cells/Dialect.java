package org.rdfpath.jobs.load.table.cells;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * How a row's text divides into cells. FastCSV reads the quoted rows that {@link Cells} declines.
 * Where a row ends is found here, on bytes, because a load must go on past a bad row and start in
 * the middle of a file.
 *
 * @param separator an ASCII character; a space stands for any run of spaces and tabs
 */
public record Dialect(char separator, boolean quotes) implements Serializable {
  public static final char SPACES = ' ';

  boolean separates(int character) {
    return character == separator || (character == '\t' && separator == SPACES);
  }

  /** Whether a line ends inside a quoted cell, given whether it begins inside one. */
  public boolean endsInQuotes(byte[] line, int from, int to, boolean beginsInQuotes) {
    boolean inside = beginsInQuotes;
    // True at the start of a cell, and after a quote that may be the first of a doubled one.
    boolean mayOpen = !inside;
    for (int i = from; quotes && i < to; i++) {
      byte b = line[i];
      if (inside) {
        inside = b != '"';
        mayOpen = true;
      } else if (b == '"') {
        inside = mayOpen;
      } else if (separates(b)) {
        mayOpen = true;
      } else if (b != ' ') {
        mayOpen = false;
      }
    }
    return inside;
  }

  /** A row's cells, without the padding around them. */
  public List<String> cells(String row) {
    if (quotes && row.indexOf('"') >= 0) {
      return quotedCells(row);
    }
    String text = separator == SPACES ? row.replace('\t', ' ') : row;
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= text.length(); ) {
      int end = text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      if (end > start || separator != SPACES) {
        cells.add(text.substring(start, end).strip());
      }
      start = end + 1;
    }
    return cells;
  }

  private List<String> quotedCells(String row) {
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .maxBufferSize(Integer.MAX_VALUE)
          .ofSingleCsvRecord(new Collector(), withoutPadding(row));
    } catch (CsvParseException e) {
      if (row.contains("\\\"")) {
        // R's write.table puts a backslash before a quote within a cell.
        return quotedCells(row.replaceAll("\\\\++\"", "\"\""));
      }
      throw new BadTable(
          "text follows a cell's closing quote; double a quote that is inside a cell, or give"
              + " --no-quotes if quotes are ordinary characters");
    }
  }

  /** The row without spaces outside its quoted cells, which the library would take for text. */
  private String withoutPadding(String row) {
    if (!row.contains(" \"") && !row.contains("\" ") && separator != SPACES) {
      return row;
    }
    StringBuilder kept = new StringBuilder(row.length());
    boolean inside = false;
    boolean mayOpen = true;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      if (inside) {
        inside = c != '"';
      } else if (separates(c)) {
        c = separator;
        mayOpen = true;
      } else if (c == ' ' && mayOpen) {
        continue;
      } else {
        inside = mayOpen && c == '"';
        mayOpen = inside;
      }
      kept.append(c);
    }
    return kept.toString();
  }

  public String title() {
    return switch (separator) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case '|' -> "bars";
      case SPACES -> "spaces";
      default -> "'" + separator + "'";
    };
  }

  private final class Collector extends CsvCallbackHandler<List<String>> {
    private final List<String> cells = new ArrayList<>();

    @Override
    protected void addField(char[] text, int offset, int length, boolean quoted) {
      String cell = new String(text, offset, length);
      if (quoted || length > 0 || separator != SPACES) {
        cells.add(quoted ? cell : cell.strip());
      }
    }

    @Override
    protected List<String> buildRecord() {
      return cells;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected void beginRecord(long line) {}

    @Override
    protected void setComment(char[] text, int offset, int length) {}

    @Override
    protected void setEmpty() {}
  }
}
