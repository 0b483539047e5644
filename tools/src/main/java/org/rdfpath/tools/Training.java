package org.rdfpath.tools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.cli.Arguments;
import org.rdfpath.tools.cli.CommandLineRunner;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.console.Exit;
import org.rdfpath.tools.startup.Launch;

/**
 * Runs each kind of command on a tiny graph of its own, so that the launcher can archive the
 * classes that they load. The archive holds classes only: no data and no answer.
 */
public final class Training {
  private static final int TOWNS = 60;
  private static final Pattern OWN_CLASS =
      Pattern.compile("(org/(rdfpath/(?!shaded).*|roaringbitmap/\\w+))\\.class");
  private static final String PREFIX = "PREFIX : <http://towns.example/> ";

  /** Between them, these have every kind of step and result, and give every rule work. */
  private static final List<String> PATHS =
      List.of(
          "town1 :: road(*3) [size = min(300)] > twin [suffix(1)] > motto",
          "town2 :: ferry(*).count()",
          "town4 :: ferry [twin = equals('town7')] > road [motto = prefix('Motto')] > twin",
          "town5 :: twin",
          "town3 :: (road | ^ferry)(*).distance(town40)",
          "town3 :: road(*).distance(town41)",
          "* :: twin > road > ferry [region = equals(region2)]",
          "* :: road(*) [equals(town9)]",
          "* :: twin > road(*2) [equals(town9)].count()",
          "* :: ferry > size.sum()",
          "* :: road(*2).count(by length)",
          "* :: road(*).diameter()",
          "* :: ^*.count(by end).top(3)",
          "* :: road > twin.limit(2)",
          "* :: road(2..3).cycles().count()",
          "* :: road(2) [not ^twin = equals(start())].count(by start, end).top(1, per start)",
          "town1 :: road(*2).select(end, length, end > size, end > twin > motto).top(3, by size)",
          "* :: road.pagerank(damping = 0.8).top(3)",
          "* [size] :: (twin > ferry).components().sizes().top(3)",
          "town1 :: road [cost(size)] (*).distance(town30)");

  private static final List<String> SPARQL =
      List.of(
          "SELECT ?r (AVG(?s) AS ?n) { ?a :road* ?b . ?b :size ?s; :region ?r FILTER(?s > 200) }"
              + " GROUP BY ?r ORDER BY DESC(?n) LIMIT 3",
          "SELECT DISTINCT ?m { ?a :twin ?b OPTIONAL { ?b :motto ?m FILTER(LANG(?m) = 'en') } }",
          "SELECT ?a { ?a :region :region1; :ferry ?b . ?b :road ?c . ?c :twin ?a }",
          "SELECT ?p (COUNT(*) AS ?n) { ?a ?p [] FILTER(?a IN (:town4, :town5)) } GROUP BY ?p",
          "SELECT (COUNT(*) AS ?n) { ?a :twin ?b . ?b :ferry ?c FILTER EXISTS { ?c :road ?a } }",
          "SELECT * { VALUES ?a { :town6 } { ?a :road+ ?b } UNION { ?a :twin ?b } MINUS { ?b :size 100 } } LIMIT 5",
          "SELECT ?u { ?a :motto ?m FILTER(REGEX(?m, '1$') && ?a != :town7) BIND(UCASE(?m) AS ?u) }",
          "ASK { ?a :ferry/:twin :town8 }");

  private Training() {}

  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Launch.prepare();
    Main.isAvroHidden(Main.ownJar());
    loadOwnClasses();
    Path folder = Files.createTempDirectory("rdfpath-training");
    try {
      String store = folder.resolve("store").toString();
      Path towns = Files.writeString(folder.resolve("towns.nt"), towns());
      Path turtle = Files.writeString(folder.resolve("more.ttl"), "<a> <b> 1.5, [ <c> 'd'@en ] .");
      run("load", "--store", store, towns.toString(), turtle.toString());
      run("load", "--store", store, "--replace-graph", "more", turtle.toString());
      run("query", "--store", store, "--graph", "more", "* :: b > c.count()");
      run(
          "sparql",
          "--store",
          store,
          "SELECT * { GRAPH ?g { ?s ?p ?o } GRAPH ?g { ?o ?q [] OPTIONAL { ?s ?q ?r } } }");
      run("query", "--help");
      run("info", "--store", store);
      run("export", "--store", store, "-Drdfpath.decode.bytes=1k");
      run("query", "--data", turtle.toString(), "--format", "jsonl", "a :: b");
      runOnTables(folder, store);
      run(
          "query",
          "--store",
          store,
          "--names",
          "--name-property=motto",
          "named('Motto 1') :: road");
      for (String query : PATHS) {
        run("query", "--store", store, query);
        run("query", "--store", store, "-Drdfpath.pushback.rows=0", query);
      }
      for (int i = 0; i < SPARQL.size(); i++) {
        String format = List.of("table", "json", "tsv").get(i % 3);
        run("sparql", "--store", store, "--format", format, PREFIX + SPARQL.get(i));
      }
      run(
          "update",
          "--store",
          store,
          PREFIX
              + "DELETE { ?a :twin ?b } INSERT { ?b :twin ?a } WHERE { ?a :twin ?b; :size ?s FILTER(?s > 200) } ; INSERT DATA { :town1 :twin :town99 }");
      run("query", "--store", store, "--save-as", "near", "* :: road > twin");
      String jobs = "--execution=mapreduce";
      run("sparql", "--store", store, jobs, PREFIX + SPARQL.get(0).replace("*", ""));
      run("query", "--store", store, jobs, "--profile", "* :: road(2) > size.max()");
      String output = "--output=" + folder.resolve("out");
      run(
          "query",
          "--store",
          store,
          jobs,
          "--join=repartition",
          output,
          "town1 :: road(*2) > motto");
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    System.exit(0);
  }

  private static void runOnTables(Path folder, String store) throws IOException {
    Path tolls =
        Files.writeString(
            folder.resolve("tolls.csv"), "from,to,toll,name\na,b,2,Low road\nb,c,1.5,Bridge\n");
    run(
        "query",
        "--edges",
        tolls.toString(),
        "--edge-name=way",
        "--shortest=2",
        "a :: way {cost(toll)} (*).cost().max()");
    run(
        "query",
        "--edges",
        tolls.toString(),
        "a :: edge {increasing(toll)} (*).select(path, edges > name)");
    String roads = folder.resolve("roads").toString();
    run(
        "query",
        "--store",
        store,
        "--format=parquet",
        "--output",
        roads,
        "* :: road.select(start as source, end as target, end > size)");
    run("load", "--store", folder.resolve("typed").toString(), "--edges", roads);
  }

  /**
   * The first class that the archive lacks costs the opening of the jar, so it gets all of ours.
   */
  private static void loadOwnClasses()
      throws IOException, ReflectiveOperationException, URISyntaxException {
    try (JarFile jar = new JarFile(new File(Main.ownJar()[0].toURI()))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        Matcher name = OWN_CLASS.matcher(entry.getName());
        if (name.matches()) {
          Class.forName(name.group(1).replace('/', '.'), false, Main.class.getClassLoader());
        }
      }
    }
  }

  /** Towns on a ring of roads, with some short cuts and properties, as N-Triples. */
  private static String towns() {
    StringBuilder text = new StringBuilder();
    for (int town = 0; town < TOWNS; town++) {
      String subject = iri("town" + town) + " ";
      for (String rest :
          List.of(
              iri("road") + " " + iri("town" + ((town + 1) % TOWNS)),
              iri("road") + " " + iri("town" + (town * 7 % TOWNS)),
              iri("ferry") + " " + iri("town" + ((town * 11 + 3) % TOWNS)),
              iri("twin") + " " + iri("town" + (TOWNS - 1 - town)),
              iri("region") + " " + iri("region" + (town % 20)),
              iri("size") + " \"" + (town % 9 * 100) + "\"^^<" + RdfTerm.XSD + "integer>",
              iri("motto") + " \"Motto " + town + "\"@en")) {
        text.append(subject).append(rest).append(" .\n");
      }
    }
    return text.toString();
  }

  private static String iri(String name) {
    return "<http://towns.example/" + name + ">";
  }

  private static void run(String... words) {
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            System.err,
            false,
            false,
            false);
    if (CommandLineRunner.run(Arguments.recovered(words), console) != Exit.DONE) {
      throw new IllegalStateException("the training command failed: " + String.join(" ", words));
    }
  }
}
