"""compare.py TABLES QUESTION.sql RESULT: prints DuckDB's answer from the tables, and then a flat result."""
import glob
import pathlib
import sys

import duckdb

tables, question, result = sys.argv[1:]
for file in glob.glob(tables + "/*/*.parquet"):
    duckdb.read_parquet(file).create_view(pathlib.Path(file).stem)
duckdb.sql("""CREATE VIEW knows AS SELECT Person1Id a, Person2Id b FROM Person_knows_Person
              UNION SELECT Person2Id, Person1Id FROM Person_knows_Person""")
print(duckdb.sql(pathlib.Path(question).read_text()).fetchall())
print(duckdb.read_parquet(result + "/*.parquet").fetchall())
