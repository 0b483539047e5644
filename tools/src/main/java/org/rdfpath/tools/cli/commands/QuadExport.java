package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.avro.AvroParquetWriter;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.schemas.Triple;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.cli.run.Destination;
import org.rdfpath.tools.cli.run.OutputFolder;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.files.AvroFiles;
import org.rdfpath.tools.format.files.FileSchemas;
import org.rdfpath.tools.format.files.LineFiles;
import org.rdfpath.tools.format.files.ParquetFiles;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TextBlocks;
import org.rdfpath.tools.format.print.Utf8Text;

/**
 * Writes triples with their graphs, as N-Quads or as {@link Triple} records. A triple comes once
 * for each graph that holds it.
 */
record QuadExport(Destination destination, Engine engine, ConsoleMonitor monitor) {
  private static final Printer.Factory<TermQuad> LINES = task -> QuadExport::append;

  void write(GraphSet graphs, Meter meter) throws IOException {
    Store store = engine.store();
    PhysicalNode<TermQuad> root =
        new Decode<>(
            new Scan<>("scan every quad", IdTriple.Type.INSTANCE, Quads.scan(store, graphs))
                .serving("export"),
            Records.INSTANCE,
            Records.INSTANCE,
            DecodeMethod.cheapest(store, engine.conf()));
    Flow<TermQuad> quads = new Plan<>(root, List.of(), List.of()).run(engine, meter);
    String output = destination.output();
    if (output != null) {
      OutputFolder.fill(output, engine, folder -> writeFiles(quads, folder));
      return;
    }
    quads
        .apply("print as nq", TextBlocks.Type.INSTANCE, new TextBlocks<>(LINES), quads.rows())
        .deliver(
            block -> {
              monitor.beforeOutput();
              destination.invocation().console().write(block.text());
            });
  }

  private void writeFiles(Flow<TermQuad> quads, Path folder) throws IOException {
    switch (destination.style().format()) {
      case AVRO ->
          quads.write(folder, task -> AvroFiles.open(task, fileSchema(), Records.INSTANCE::toAvro));
      case PARQUET ->
          quads.write(
              folder,
              task ->
                  ParquetFiles.open(
                      task,
                      file ->
                          AvroParquetWriter.builder(file)
                              .withSchema(fileSchema())
                              .withDataModel(SpecificData.get()),
                      Records.INSTANCE::toAvro));
      default -> {
        quads.write(folder, new LineFiles<>("", LINES, "", "nq"));
        FileSystems.touch(
            FileSystems.of(folder, engine.conf()), new Path(folder, InputFinder.ONE_GRAPH_MARKER));
      }
    }
  }

  /** That of an export without graphs, and then the field {@code graph}. */
  private static Schema fileSchema() {
    Schema triples = FileSchemas.of(new Shape.Graph(), false);
    List<Schema.Field> fields = new ArrayList<>();
    Schema term = triples.getField("subject").schema();
    for (Schema.Field field : Triple.getClassSchema().getFields()) {
      fields.add(
          new Schema.Field(
              field,
              field.schema().isNullable()
                  ? Schema.createUnion(Schema.create(Schema.Type.NULL), term)
                  : term));
    }
    return Schema.createRecord(
        triples.getName(), triples.getDoc(), triples.getNamespace(), false, fields);
  }

  private static void append(Utf8Text out, TermQuad quad) {
    StringBuilder line = new StringBuilder();
    for (RdfTerm term :
        new @Nullable RdfTerm[] {quad.subject(), quad.predicate(), quad.object(), quad.graph()}) {
      if (term != null) {
        NTriples.append(line, term).append(' ');
      }
    }
    out.append(line.append('.').toString());
  }

  /** Gives quads their terms, and their Avro form. */
  private enum Records implements Decoding<IdTriple, TermQuad>, RecordType<TermQuad> {
    INSTANCE;

    @Override
    public long[] ids(IdTriple row) {
      long[] ids = {row.from(), EdgeIds.predicate(row.edge()), row.to(), row.graph()};
      return row.graph() == GraphSet.UNNAMED ? Arrays.copyOf(ids, 3) : ids;
    }

    @Override
    public TermQuad decoded(IdTriple row, RdfTerm[] terms) {
      return new TermQuad(terms[0], terms[1], terms[2], terms.length > 3 ? terms[3] : null);
    }

    @Override
    public Schema schema() {
      return Triple.getClassSchema();
    }

    @Override
    public Object toAvro(TermQuad quad) {
      Triple record =
          new Triple(
              AvroTerms.toAvro(quad.subject()),
              AvroTerms.toAvro(quad.predicate()),
              AvroTerms.toAvro(quad.object()));
      record.setGraph(quad.graph() == null ? null : AvroTerms.toAvro(quad.graph()));
      return record;
    }

    @Override
    public TermQuad fromAvro(Object datum) {
      Triple record = (Triple) datum;
      return new TermQuad(
          AvroTerms.fromAvro(record.getSubject()),
          AvroTerms.fromAvro(record.getPredicate()),
          AvroTerms.fromAvro(record.getObject()),
          record.getGraph() == null ? null : AvroTerms.fromAvro(record.getGraph()));
    }

    @Override
    public long bytes(TermQuad quad) {
      return 800 + 2L * (quad.subject().value().length() + quad.object().value().length());
    }
  }
}
