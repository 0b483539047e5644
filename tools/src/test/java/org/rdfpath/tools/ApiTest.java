package org.rdfpath.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.jena.sparql.util.Context;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.api.TripleInputFormat;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.Triple;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.AvroTerms;

/** The public Java API. */
@Tag("slow")
class ApiTest {
  @TempDir Path folder;
  private Path people;
  private final Configuration conf = new Configuration();

  @BeforeEach
  void load() throws IOException {
    people = Cli.load(folder, Cli.PEOPLE);
    conf.set("rdfpath.scratch.dir", Files.createDirectory(folder.resolve("scratch")).toString());
  }

  private static <T> List<T> all(Stream<T> rows) {
    try (rows) {
      return rows.toList();
    }
  }

  @Test
  void streamsEachKindOfRow() throws IOException {
    try (RdfStore store = RdfStore.open(people.toString())) {
      assertThat(
              all(
                  store.query(
                      "Chris :: knows(*).distance(Simon)",
                      DecodedPath.class,
                      Options.DEFAULT.withAllShortestPaths())))
          .extracting(DecodedPath::getLength)
          .containsExactly(3, 3);
      assertThat(all(store.query("Simon :: age.nodes()", Term.class)))
          .extracting(Term::getNumber)
          .containsExactly(42.0);
      assertThat(
              all(
                  store.query(
                      "Chris :: knows(3).count()",
                      Aggregate.class,
                      Options.DEFAULT.withCycles(Options.CycleMode.NONE).withJobsOnly())))
          .extracting(Aggregate::getCount)
          .containsExactly(2L);
      assertThat(
              all(store.sparql("SELECT ?a { :Simon :age ?a }", Solution.class))
                  .get(0)
                  .getBindings()
                  .get("a")
                  .getValue())
          .isEqualTo("42");
      assertThat(all(store.sparql("DESCRIBE :Basel", Triple.class))).hasSize(3);
    }
  }

  @Test
  void closingAStreamOrItsStoreStopsTheQueryAndCleansUp() throws IOException {
    RdfStore store = RdfStore.open(people.toString(), conf);
    String many = "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";
    try (Stream<Solution> rows =
        store.sparql(many, Solution.class, Options.DEFAULT.withJobsOnly())) {
      assertThat(rows.limit(3)).hasSize(3);
    }
    assertThat(folder.resolve("scratch")).isEmptyDirectory();
    Iterator<Solution> forgotten =
        store.sparql(many, Solution.class, Options.DEFAULT.withJobsOnly()).iterator();
    forgotten.next();
    store.close();
    assertThat(folder.resolve("scratch")).isEmptyDirectory();
    assertThatThrownBy(() -> forgotten.forEachRemaining(row -> {}))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> store.query("* :: age", DecodedPath.class))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void failuresAreStandardExceptions() throws IOException {
    assertThatThrownBy(() -> RdfStore.open(folder.toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no store");
    try (RdfStore store = RdfStore.open(people.toString())) {
      assertThatThrownBy(() -> store.query("Chris :: nows", DecodedPath.class))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("knows");
      assertThatThrownBy(() -> store.query("* :: age.sum()", Term.class))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("Aggregate");
      for (Path file : Cli.walk(people)) {
        if (file.toString().matches(".*triples.*parquet")) {
          Files.delete(file);
        }
      }
      assertThatThrownBy(() -> all(store.query("* :: zip", DecodedPath.class)))
          .isInstanceOfAny(IOException.class, UncheckedIOException.class)
          .hasMessageContaining(".parquet");
    }
  }

  /** Writes each triple as N-Triples. */
  static final class Printer extends Mapper<AvroKey<Triple>, NullWritable, Text, NullWritable> {
    @Override
    protected void map(AvroKey<Triple> key, NullWritable nothing, Context context)
        throws IOException, InterruptedException {
      Triple triple = key.datum();
      context.write(
          new Text(
              Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                  .map(term -> AvroTerms.fromAvro(term).toString())
                  .collect(joining(" ", "", " ."))),
          nothing);
    }
  }

  @Test
  void anotherJobReadsEveryTripleOnce() throws Exception {
    conf.set("rdfpath.task.rows", "7");
    conf.set("hadoop.tmp.dir", folder.resolve("hadoop").toString());
    conf.set("mapreduce.jobtracker.staging.root.dir", folder.resolve("staging").toString());
    conf.setInt(Job.COMPLETION_POLL_INTERVAL_KEY, 50);
    Job job = Job.getInstance(conf);
    job.setInputFormatClass(TripleInputFormat.class);
    TripleInputFormat.setStore(job, people.toString());
    job.setMapperClass(Printer.class);
    job.setNumReduceTasks(0);
    FileOutputFormat.setOutputPath(job, FileSystems.path(folder.resolve("out").toString()));
    assertThat(job.waitForCompletion(false)).isTrue();
    List<String> lines = new ArrayList<>();
    for (int part = 0; part < 5; part++) {
      lines.addAll(Files.readAllLines(folder.resolve("out/part-m-0000" + part)));
    }
    assertThat(lines).containsExactlyInAnyOrderElementsOf(Cli.triples(people));
  }
}
