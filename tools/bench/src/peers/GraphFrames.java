package peers;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.countDistinct;
import static org.apache.spark.sql.functions.max;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.graphframes.GraphFrame;
import org.graphframes.lib.LabelPropagation;

/**
 * GraphFrames on local[2], with its default for each algorithm. The load takes a file of one edge
 * to a line, and stores nodes and edges as Parquet. It numbers the nodes in the order of their
 * names, so that no query pays for that, and so that ties between labels break as in RDFPath.
 */
public class GraphFrames extends Peer {
  SparkSession spark;
  Path store;

  public static void main(String[] args) throws Exception {
    new GraphFrames().run(args);
  }

  void open(Path dir, boolean write) {
    store = dir;
    String temporary = System.getProperty("java.io.tmpdir");
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "ERROR")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.warehouse.dir", temporary + "/warehouse")
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();
    spark.sparkContext().setCheckpointDir(temporary + "/checkpoints");
  }

  void close() {
    spark.stop();
  }

  void load(String file) {
    spark.read().option("sep", " ").csv(file).toDF("s", "o").createOrReplaceTempView("pairs");
    write(
        "SELECT bigint(row_number() OVER (ORDER BY name)) AS id, name"
            + " FROM (SELECT s AS name FROM pairs UNION SELECT o FROM pairs)",
        "nodes");
    read("nodes").createOrReplaceTempView("nodes");
    write(
        "SELECT DISTINCT a.id AS src, b.id AS dst"
            + " FROM pairs JOIN nodes a ON a.name = s JOIN nodes b ON b.name = o",
        "edges");
  }

  void write(String query, String table) {
    spark.sql(query).repartition(2).write().parquet(store.resolve(table).toString());
  }

  Dataset<Row> read(String table) {
    return spark.read().parquet(store.resolve(table).toString());
  }

  Object query(String name, Path file) {
    Dataset<Row> nodes = read("nodes").select("id");
    GraphFrame graph = GraphFrame.apply(nodes, read("edges"));
    Dataset<Row> answer =
        switch (name) {
          case "components" -> graph.connectedComponents().run().agg(countDistinct("component"));
          case "pagerank" ->
              // Its ranks add up to the number of nodes.
              graph.pageRank().maxIter(20).run().vertices().selectExpr("max(pagerank) / count(*)");
          case "propagation" -> {
            // A loop gives no vote in RDFPath.
            Dataset<Row> edges = read("edges").where(col("src").notEqual(col("dst")));
            LabelPropagation propagation = GraphFrame.apply(nodes, edges).labelPropagation();
            propagation.maxIter(10);
            yield propagation.run().agg(countDistinct("label"));
          }
          case "triangles" -> graph.triangleCount().run().agg(max("count"));
          default -> throw new IllegalArgumentException(name);
        };
    return answer.first().get(0);
  }
}
