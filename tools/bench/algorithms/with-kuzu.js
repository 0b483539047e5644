// Kuzu's algorithms, through its Node package. Every answer is numbers, one on each line.
//
//   node with-kuzu.js load DIR       copies the tables that with_igraph.py has written
//   node with-kuzu.js QUESTION DIR
const {Database, Connection} = require('kuzu');
const [question, dir] = process.argv.slice(2);

const largest = (call, group) => `CALL ${call} WITH ${group} AS g, count(*) AS n RETURN n ORDER BY n DESC LIMIT 10`;
const QUESTIONS = {
  components: largest("weakly_connected_components('G', maxIterations := 100000)", 'group_id'),
  strong: largest("strongly_connected_components_kosaraju('G')", 'group_id'),
  pagerank: "CALL page_rank('G', tolerance := 0.000001, maxIterations := 1000) RETURN rank ORDER BY rank DESC LIMIT 10",
  communities: largest("louvain('G')", 'louvain_id'),
};

// It must be writable even for a question, to hold the projected graph.
const database = new Database(`${dir}/graph.kuzu`, 4 * 2 ** 30, true, false, 2 ** 34);
const kuzu = new Connection(database, require('os').availableParallelism());
if (question === 'load') {
  kuzu.querySync('CREATE NODE TABLE Node(id INT64 PRIMARY KEY)');
  kuzu.querySync('CREATE REL TABLE Edge(FROM Node TO Node)');
  kuzu.querySync(`COPY Node FROM '${dir}/nodes.csv'`);
  kuzu.querySync(`COPY Edge FROM '${dir}/edges.csv'`);
  kuzu.querySync('CHECKPOINT');
} else {
  kuzu.querySync("CALL project_graph('G', ['Node'], ['Edge'])");
  console.log(kuzu.querySync(QUESTIONS[question]).getAllSync().flatMap(Object.values).join('\n'));
}
process.exit(0);
