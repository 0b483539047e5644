package org.rdfpath.jobs.load.table;

import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.store.term.RdfTerm;

/** An adjacency list: each row has a node, and then all the nodes that its edges lead to. */
record Neighbours(Names sources, Names targets, RdfTerm edgeName, boolean undirected)
    implements Columns {

  static Neighbours of(TableOptions.Role role, TableOptions options, Names names) {
    return new Neighbours(
        names.within(role.kinds().get(0)),
        names.within(role.kinds().get(1)),
        names.iri(role.edgeName()),
        options.undirected());
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    Cells cells = row.cells();
    if (cells.isBlank(0)) {
      throw new BadTable("the source (column 1) is empty");
    }
    T from = row.cell(0, sources);
    for (int column = 1; column < cells.size(); column++) {
      if (!cells.isBlank(column)) {
        new Edge<>(from, row.of(edgeName), row.cell(column, targets), null).addTo(row, undirected);
      }
    }
  }

  @Override
  public String describe() {
    return "an adjacency list: edges from each row's first cell to its others"
        + (undirected ? " and back" : "")
        + ", named "
        + edgeName.label();
  }
}
