package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.file.DataFileReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.AvroInput;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.text.AvroContainer;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.Triple;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/** Reads Avro container files of {@link Triple} records. A record counts as a line. */
public final class AvroTripleReader {

  private final PieceReading reading;
  private final InputFile file;

  public AvroTripleReader(PieceReading reading) {
    this.reading = reading;
    this.file = reading.piece().file();
  }

  public void read(Configuration conf) throws IOException {
    if (file.bytes() == 0) {
      return;
    }
    if (file.compression() != Compression.NONE) {
      throw InputError.ofFile("Avro files compress their own blocks; unpack this one first");
    }
    try (FSDataInputStream in = reading.open(conf);
        DataFileReader<Triple> triples = open(in)) {
      AvroContainer.requireWhole(triples, in, file.bytes());
      triples.sync(reading.piece().start());
      while (triples.hasNext()
          && !triples.pastSync(Math.min(reading.piece().end(), file.bytes()))) {
        add(triples.next(), reading.report().countLine());
      }
    } catch (AvroRuntimeException e) {
      throw InputError.ofFile("the Avro file is damaged (" + e.getMessage() + ")");
    }
  }

  private DataFileReader<Triple> open(FSDataInputStream in) {
    DataFileReader<Triple> triples;
    try {
      triples =
          new DataFileReader<>(
              new AvroInput(in, file.bytes()), AvroCodec.reader(Triple.getClassSchema()));
    } catch (IOException e) {
      throw InputError.ofFile("this is not an Avro container file");
    }
    if (SchemaCompatibility.checkReaderWriterCompatibility(
                Triple.getClassSchema(), triples.getSchema())
            .getType()
        != SchemaCompatibility.SchemaCompatibilityType.COMPATIBLE) {
      throw InputError.ofFile(
          "its records are "
              + triples.getSchema().getFullName()
              + ", which cannot be read as "
              + Triple.getClassSchema().getFullName());
    }
    return triples;
  }

  private void add(Triple triple, long record) throws IOException {
    try {
      Term graph = triple.getGraph();
      reading.triple(
          new TermQuad(
              term(triple.getSubject(), record),
              term(triple.getPredicate(), record),
              term(triple.getObject(), record),
              graph == null ? null : term(graph, record)),
          record);
    } catch (InputError error) {
      reading.reject(error, record, triple.toString().getBytes(UTF_8));
    }
  }

  private RdfTerm term(Term record, long number) {
    RdfTerm term = AvroTerms.fromAvro(record);
    String base = reading.options().base();
    return switch (term.kind()) {
      case BLANK -> file.labelledBlank(term.value());
      case IRI -> RdfTerm.iri(Iris.resolve(base, term.value()));
      case LITERAL ->
          term.language().isEmpty()
              ? term
              : JenaTerms.tagged(term.value(), reading.languageTag(term.language(), number));
    };
  }
}
