package org.rdfpath.tools.format.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.lines.CellEscapes;
import org.rdfpath.tools.format.lines.FormulaGuard;

/** The formats of the results of SELECT and ASK, which Jena writes. */
public enum SparqlFormat {
  TABLE,
  TSV,
  CSV,
  JSON,
  XML;

  /** A table's columns are sized by its rows, which are held for that; more begin a new table. */
  private static final int TABLE_ROWS = 10_000;

  /** Writes the rows of a SELECT as they come, or for an ASK whether there is any. */
  public void write(Query query, Iterator<Row> rows, FormulaGuard guard, OutputStream out)
      throws IOException {
    if (query.isAskType()) {
      if (this == TABLE) {
        out.write((rows.hasNext() + "\n").getBytes(UTF_8));
      } else {
        writer().write(out, rows.hasNext());
      }
      return;
    }
    List<Var> variables = query.getProjectVars();
    Iterator<Binding> bindings =
        Iter.map(rows, row -> binding(variables, (Row.OfSolution) row, guard));
    if (this != TABLE) {
      writer().write(out, RowSetStream.create(variables, bindings));
      return;
    }
    do {
      RowSet some = RowSetStream.create(variables, Iter.take(bindings, TABLE_ROWS).iterator());
      ResultSetFormatter.out(out, ResultSet.adapt(some), query);
    } while (bindings.hasNext());
  }

  private ResultsWriter writer() {
    Lang lang =
        this == TSV
            ? ResultSetLang.RS_TSV
            : this == CSV
                ? ResultSetLang.RS_CSV
                : this == JSON ? ResultSetLang.RS_JSON : ResultSetLang.RS_XML;
    // With the store's own labels, Jena need not remember every blank node.
    return ResultsWriter.create().lang(lang).set(ARQ.outputGraphBNodeLabels, true).build();
  }

  private Binding binding(List<Var> variables, Row.OfSolution row, FormulaGuard guard) {
    BindingBuilder binding = BindingBuilder.create();
    for (int i = 0; i < variables.size(); i++) {
      RdfTerm term = row.terms()[i];
      if (term != null) {
        binding.add(variables.get(i), JenaTerms.node(writable(shown(term, row), guard)));
      }
    }
    return binding.build();
  }

  /** A row with names shows them as text in place of its IRIs and blank nodes. */
  private static RdfTerm shown(RdfTerm term, Row row) {
    return row.names().isEmpty() || term.kind() == RdfTerm.Kind.LITERAL
        ? term
        : RdfTerm.literal(row.shown(term), "", "");
  }

  private RdfTerm writable(RdfTerm term, FormulaGuard guard) {
    if (this == XML && !Xml.canHold(term)) {
      throw new BadInputException(
          "a term holds a character that XML cannot; ask for another format, such as JSON");
    }
    if (this != CSV) {
      return term;
    }
    // A cell is only text. Jena would leave out the "_:" that the format gives a blank node.
    return RdfTerm.literal(
        term.kind() == RdfTerm.Kind.BLANK ? term.label() : CellEscapes.inert(term.value(), guard),
        "",
        "");
  }
}
