// DuckDB and Ladybug as their users run them: native, with no JVM to start.
//
//   node peer.js duckdb|ladybug DIR QUERY    prints rows, with tabs between their cells
//   node peer.js load-duckdb DIR FILE.nt     splits lines at spaces, and checks nothing
//   node peer.js load-ladybug DIR            copies DuckDB's tables
//   node peer.js load-weighted DIR FILE.csv  gives Ladybug a table of source, target and weight
//   node peer.js to-parquet OUT FILE.csv     has DuckDB write a table as Parquet, in the same order
//   node peer.js load-payments DIR FILE.csv  gives both a table of timed payments
const fs = require('fs');
const threads = require('os').availableParallelism();
const [verb, dir, text] = process.argv.slice(2);

async function duckdb(options) {
  const {DuckDBInstance} = require('@duckdb/node-api');
  const offline = {autoinstall_known_extensions: 'false', autoload_known_extensions: 'false'};
  const settings = {threads: String(threads), preserve_insertion_order: 'false', ...offline, ...options};
  return (await DuckDBInstance.create(`${dir}/graph.duckdb`, settings)).connect();
}

function ladybug(readOnly) {
  const {Database, Connection} = require('@ladybugdb/core');
  return new Connection(new Database(`${dir}/graph.lbug`, 4 * 2 ** 30, true, readOnly, 2 ** 34), threads);
}

async function predicates(sql, table) {
  return (await sql.runAndReadAll(`SELECT DISTINCT p FROM ${table}`)).getRows().flat();
}

// dict(id, term), a sorted (s, o) table for each predicate, and the view `triples` over them all.
// The macro node('user5') gives the id of a node of the music graph.
async function loadDuckdb() {
  fs.mkdirSync(dir);
  const sql = await duckdb({});
  await sql.run(`
    CREATE TEMP TABLE raw AS SELECT split_part(l, ' ', 1) s, split_part(l, ' ', 2) p, l[strlen(s) + strlen(p) + 3:-3] o
      FROM read_csv('${text}', columns = {l: 'VARCHAR'}, delim = '\t', quote = '', escape = '', auto_detect = false);
    CREATE TABLE dict AS SELECT (row_number() OVER (ORDER BY term))::INT id, term
      FROM (SELECT s term FROM raw UNION SELECT o FROM raw) ORDER BY id;
    CREATE TEMP TABLE enc AS SELECT regexp_extract(p, '(\\w+)>', 1) p, a.id s, b.id o
      FROM raw JOIN dict a ON a.term = raw.s JOIN dict b ON b.term = raw.o;
    CREATE MACRO node(name) AS (SELECT id FROM dict
      WHERE term = '<http://music.example/' || regexp_extract(name, '[a-z]+') || '/' || name || '>')`);
  const all = await predicates(sql, 'enc');
  for (const p of all) {
    await sql.run(`CREATE TABLE ${p} AS SELECT s, o FROM enc WHERE p = '${p}' ORDER BY s, o`);
  }
  await sql.run(`CREATE VIEW triples AS ${all.map(p => `SELECT s, '${p}' p, o FROM ${p}`).join(' UNION ALL ')}; CHECKPOINT`);
  return [];
}

// The nodes N(id, name), with the local names of IRIs, and a table of edges for each predicate.
async function loadLadybug() {
  const sql = await duckdb({access_mode: 'READ_ONLY', preserve_insertion_order: 'true'});
  const cypher = ladybug(false);
  const file = `${dir}/rows.parquet`;
  await sql.run(`COPY (SELECT id, coalesce(nullif(regexp_extract(term, '(\\w+)>$', 1), 'integer'), '') FROM dict) TO '${file}'`);
  await cypher.query(`CREATE NODE TABLE N(id INT32 PRIMARY KEY, name STRING); COPY N FROM '${file}'`);
  for (const p of await predicates(sql, 'triples')) {
    await sql.run(`COPY ${p} TO '${file}'`);
    await cypher.query(`CREATE REL TABLE ${p}(FROM N TO N); COPY ${p} FROM '${file}'`);
  }
  await cypher.query('CHECKPOINT');
  fs.rmSync(file);
  return [];
}

async function loadWeighted() {
  fs.mkdirSync(dir);
  const rows = `'${text}' (header = true, file_format = 'csv')`;
  await ladybug(false).query(`
    CREATE NODE TABLE N(name STRING PRIMARY KEY);
    COPY N FROM (LOAD FROM ${rows} UNWIND [source, target] AS name RETURN DISTINCT name);
    CREATE REL TABLE edge(FROM N TO N, weight INT64); COPY edge FROM ${rows}; CHECKPOINT`);
  return [];
}

async function toParquet() {
  const database = await require('@duckdb/node-api').DuckDBInstance.create();
  await (await database.connect()).run(`COPY (FROM read_csv('${text}')) TO '${dir}' (FORMAT parquet)`);
  return [];
}

// edge(s, o, time) has every payment, by the numbers of its accounts, and pair(s, o) each two accounts once.
async function loadPayments() {
  fs.mkdirSync(dir);
  const sql = await duckdb({preserve_insertion_order: 'true'});
  const [nodes, pairs] = [`${dir}/nodes.parquet`, `${dir}/pairs.parquet`];
  await sql.run(`
    CREATE TABLE edge AS SELECT source[2:]::INT s, target[2:]::INT o, time::TIMESTAMP AS time FROM read_csv('${text}') ORDER BY s, time;
    CREATE TABLE pair AS SELECT DISTINCT s, o FROM edge ORDER BY s, o; CHECKPOINT;
    COPY (SELECT s FROM pair UNION SELECT o FROM pair ORDER BY 1) TO '${nodes}'; COPY pair TO '${pairs}'`);
  await ladybug(false).query(`
    CREATE NODE TABLE N(id INT32 PRIMARY KEY); COPY N FROM '${nodes}';
    CREATE REL TABLE pair(FROM N TO N); COPY pair FROM '${pairs}'; CHECKPOINT`);
  [nodes, pairs].forEach(file => fs.rmSync(file));
  return [];
}

const verbs = {
  'to-parquet': toParquet,
  'load-payments': loadPayments,
  'load-weighted': loadWeighted,
  'load-duckdb': loadDuckdb,
  'load-ladybug': loadLadybug,
  duckdb: async () => (await (await duckdb({access_mode: 'READ_ONLY'})).runAndReadAll(text)).getRows(),
  // Several statements give several results, of which the last is the answer.
  ladybug: async () => (await [await ladybug(true).query(text)].flat().at(-1).getAll()).map(Object.values),
};

// A path prints as RDFPath prints a distance, with its length first.
const show = value =>
  value?._nodes ? `${value._nodes.length - 1}: ${value._nodes.map(node => node.name).join(' ')}` : String(value);
verbs[verb]().then(rows => fs.writeFileSync(1, rows.map(row => row.map(show).join('\t') + '\n').join('')));
