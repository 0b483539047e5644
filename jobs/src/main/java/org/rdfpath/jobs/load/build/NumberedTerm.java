package org.rdfpath.jobs.load.build;

import java.io.Serializable;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.DictionaryEntry;
import org.rdfpath.schemas.Term;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/** A row of the dictionary; see {@link DictionaryEntry}. */
public record NumberedTerm(long id, RdfTerm term) implements Serializable {
  /** The Avro form. */
  enum Type implements RecordType<NumberedTerm> {
    INSTANCE;

    @Override
    public Schema schema() {
      return DictionaryEntry.getClassSchema();
    }

    @Override
    public Object toAvro(NumberedTerm row) {
      return AvroTerms.toEntry(row.id, row.term);
    }

    @Override
    public NumberedTerm fromAvro(Object datum) {
      DictionaryEntry entry = (DictionaryEntry) datum;
      return new NumberedTerm(
          entry.getId(),
          AvroTerms.fromAvro(
              new Term(
                  entry.getKind(),
                  entry.getValue(),
                  entry.getDatatype(),
                  entry.getLanguage(),
                  null)));
    }

    @Override
    public long bytes(NumberedTerm row) {
      return 128 + 2L * row.term.value().length();
    }
  }
}
