package org.rdfpath.jobs.load.read;

/** The kinds of input that are wrong but have one clear reading. */
public enum Warning {
  IRI_CHARACTER("an IRI holds a character that IRIs may not", "kept as written"),
  RELATIVE_IRI("an IRI is relative", "kept as written; --base resolves it"),
  ILL_TYPED("a literal is not of its datatype", "kept as written"),
  LANGUAGE_TAG("a language tag has _ or white space", "read as the standard tag"),
  ENCODING("a file is not in the encoding that it declares", "read in the one that it is in"),
  AMBIGUOUS_NUMBER("a number's comma or point is ambiguous", "--decimal point or comma settles it"),
  AMBIGUOUS_DATE("a date is ambiguous", "--date-format settles it"),
  UNFIT_CELL("a cell is not of its column's type", "kept as written"),
  UNREAD_COLUMN("a column has a type that no term has", "left out"),
  DOUBTFUL_TABLE("a table may be misread", "loaded as guessed"),
  UNDEFINED_KEY("a JSON-LD document has keys that its context does not define", "left out"),
  REPEATED_KEY("a JSON object has a key twice", "only its last value is read"),
  ILL_FORMED("a JSON-LD document has a name or a keyword that gives no RDF", "left out"),
  REIFIED(
      "a triple is reified or annotated (RDF-star, RDF 1.2)",
      "stored with rdf:subject, rdf:predicate and rdf:object"),
  SYNTAX("the syntax is irregular", "read as evidently meant");

  private final String problem;
  private final String treatment;

  Warning(String problem, String treatment) {
    this.problem = problem;
    this.treatment = treatment;
  }

  public String problem() {
    return problem;
  }

  public String treatment() {
    return treatment;
  }
}
