package org.rdfpath.tools.format.print;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.decode.Cell;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * A column of a result that is shown as a table.
 *
 * @param list whether each cell is a list, and not one value or none
 */
public record ResultColumn(String name, boolean list, Content content) implements Serializable {
  /** What is known of a column's values beforehand, even if the result has no rows. */
  public enum Content {
    /** Any terms. */
    TERMS,
    /** Numbers that the query computes, such as a length. They print without a datatype. */
    NUMBERS,
    /** Numbers that an algorithm computes in floating point, such as ranks. */
    REALS,
    /** Whole paths as text. */
    PATHS
  }

  /** The columns of a result, in the order of {@link RowCells}. */
  public static List<ResultColumn> of(Shape shape) {
    List<ResultColumn> columns = new ArrayList<>();
    if (shape instanceof Shape.Summaries summaries) {
      for (String key : summaries.keys()) {
        columns.add(summaries.grouping() == Grouping.LENGTH ? ofNumbers(key) : ofTerms(key));
      }
      for (AggregateFunction function : summaries.columns()) {
        Content content = isReal(summaries, function) ? Content.REALS : Content.NUMBERS;
        columns.add(new ResultColumn(summaries.nameOf(function), false, content));
      }
    } else if (shape instanceof Shape.Nodes nodes) {
      columns.add(nodes.areCosts() ? ofNumbers("cost") : ofTerms("node"));
    } else if (shape instanceof Shape.Solutions solutions) {
      solutions.variables().forEach(variable -> columns.add(ofTerms(variable)));
    } else if (shape instanceof Shape.Table table) {
      for (int i = 0; i < table.columns().size(); i++) {
        Cell.Kind kind = table.kinds().get(i);
        columns.add(
            new ResultColumn(
                table.columns().get(i),
                kind == Cell.Kind.LIST,
                kind == Cell.Kind.PATH ? Content.PATHS : Content.TERMS));
      }
    } else if (shape instanceof Shape.Graph) {
      columns.addAll(List.of(ofTerms("subject"), ofTerms("predicate"), ofTerms("object")));
    } else {
      columns.addAll(
          List.of(
              ofTerms("start"),
              ofTerms("end"),
              ofNumbers("length"),
              new ResultColumn("path", false, Content.PATHS)));
      if (shape.costs()) {
        columns.add(ofNumbers("cost"));
      }
    }
    return columns;
  }

  /**
   * An algorithm's values are carried as sums if they are real, and as counts if they are whole.
   */
  private static boolean isReal(Shape.Summaries shape, AggregateFunction function) {
    return shape.isOfNodes() && function == AggregateFunction.SUM;
  }

  private static ResultColumn ofTerms(String name) {
    return new ResultColumn(name, false, Content.TERMS);
  }

  private static ResultColumn ofNumbers(String name) {
    return new ResultColumn(name, false, Content.NUMBERS);
  }
}
