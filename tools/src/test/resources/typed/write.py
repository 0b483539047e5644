#!/usr/bin/env python3
"""Writes the tables beside this script, which TypedTablesTest loads.

They were written with DuckDB 1.5.6, pyarrow 25.0.1, Polars 1.44.2, fastparquet and fastavro.
codecs/hadoop-lz4.parquet has the same edges as the other files there, and was written by parquet-java
1.18.2 with the codec LZ4 and lz4-java 1.8.0, which gives pages in Hadoop's frames. codecs/avro-zstd.avro
is fastavro-null.avro, copied by the DataFileWriter of Avro 1.11.5. types/old-lists.parquet is
by parquet-java's ExampleParquetWriter, since no program here writes those forms any more.
"""
import datetime as dt
import os
import uuid
from decimal import Decimal

import duckdb
import fastavro
import fastparquet
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

os.chdir(os.path.dirname(os.path.abspath(__file__)))
for folder in ["codecs", "types", "odd"]:
    os.makedirs(folder, exist_ok=True)

# The same 200 edges, in every codec that each program has.
edges = pa.table({"source": range(200), "target": [f"n{i % 7}" for i in range(200)]})
for codec in ["none", "snappy", "gzip", "brotli", "zstd", "lz4"]:
    pq.write_table(edges, f"codecs/pyarrow-{codec}.parquet", compression=codec, row_group_size=100)
for codec in ["uncompressed", "snappy", "gzip", "brotli", "zstd", "lz4"]:
    duckdb.sql(f"COPY edges TO 'codecs/duckdb-{codec}.parquet' (COMPRESSION {codec})")
duckdb.sql("COPY edges TO 'codecs/duckdb-v2.parquet' (PARQUET_VERSION v2)")
pq.write_table(edges, "codecs/pyarrow-v2.parquet", data_page_version="2.0", use_dictionary=False,
               column_encoding={"source": "BYTE_STREAM_SPLIT", "target": "DELTA_BYTE_ARRAY"},
               write_page_checksum=True)
pl.from_arrow(edges).write_parquet("codecs/polars-zstd.parquet")
fastparquet.write("codecs/fastparquet-lz4.parquet", edges.to_pandas(), compression="LZ4")
schema = {"type": "record", "name": "Edge",
          "fields": [{"name": "source", "type": "int"}, {"name": "target", "type": "string"}]}
for codec in ["null", "deflate", "snappy", "bzip2", "xz"]:
    with open(f"codecs/fastavro-{codec}.avro", "wb") as out:
        fastavro.writer(out, schema, edges.to_pylist(), codec=codec, sync_interval=300)

# One node with a value of every type, and one with only nulls.
duckdb.sql("""COPY (SELECT 'a' AS id, (-128)::TINYINT AS i8, 4294967295::UINTEGER AS u32,
  18446744073709551615::UBIGINT AS u64, 1.50::DECIMAL(4,2) AS d4,
  '-12345678901234567890.123'::DECIMAL(30,3) AS d30, 0.1::FLOAT AS f, '-inf'::DOUBLE AS inf, true AS b,
  DATE '1969-12-31' AS day, TIME '24:00:00' AS midnight, TIMETZ '10:00:00.5+00' AS tz,
  TIMESTAMP_NS '1969-12-31 23:59:59.999999999' AS ns, TIMESTAMPTZ '2026-01-03 10:00:00+01' AS instant,
  '007' AS code, '' AS empty, 'x'::ENUM('x') AS choice, UUID '00112233-4455-6677-8899-aabbccddeeff' AS uuid,
  ['a;b', NULL, ' c'] AS tags, [[1], [], [2, 3]] AS nested, {city: 'Bonn', geo: {lat: 50.7::DOUBLE}} AS address,
  [{n: 1}, {n: NULL}, {n: 2}] AS parts, MAP {'k': 1} AS map, INTERVAL 1 DAY AS span, 'raw'::BLOB AS bytes
  UNION ALL BY NAME SELECT 'b' AS id) TO 'types/duckdb.parquet'""")
moment = dt.datetime(2026, 1, 3, 10, 0, 0, 123000)
pq.write_table(pa.table({
    "id": ["a"], "half": pa.array([-1.5]).cast(pa.float16()), "ms": pa.array([moment], pa.timestamp("ms")),
    "clock": pa.array([dt.time(1, 2, 3)], pa.time32("ms")), "nothing": pa.nulls(1),
    "category": pa.array(["x"]).dictionary_encode(), "price": [Decimal("0.10")]}), "types/pyarrow.parquet")
pq.write_table(pa.table({"id": ["a"], "at": [moment]}), "types/int96.parquet", use_deprecated_int96_timestamps=True)


def logical(base, name, **more):
    return {"type": base, "logicalType": name, **more}


fields = {
    "id": ("string", "a"), "n": (["null", "long"], 7), "none": (["null", "long"], None), "f": ("float", 0.1),
    "b": ("boolean", False), "price": (logical("bytes", "decimal", precision=5, scale=2), Decimal("-1.50")),
    "day": (logical("int", "date"), dt.date(2026, 1, 3)), "clock": (logical("long", "time-micros"), dt.time(1, 2, 3)),
    "instant": (logical("long", "timestamp-millis"), moment.replace(tzinfo=dt.timezone.utc)),
    "local": (logical("long", "local-timestamp-micros"), moment), "uuid": (logical("string", "uuid"), uuid.UUID(int=1)),
    "choice": ({"type": "enum", "name": "Choice", "symbols": ["x"]}, "x"),
    "tags": ({"type": "array", "items": ["null", "string"]}, ["a", None, "b"]),
    "address": ({"type": "record", "name": "Address", "fields": [{"name": "city", "type": "string"}]}, {"city": "Bonn"}),
    "map": ({"type": "map", "values": "int"}, {}), "either": (["int", "string"], 1), "next": (["null", "Node"], None)}
with open("types/fastavro.avro", "wb") as out:
    fastavro.writer(out, {"type": "record", "name": "Node",
                          "fields": [{"name": name, "type": kind} for name, (kind, _) in fields.items()]},
                    [{name: value for name, (_, value) in fields.items()}])

# pandas makes doubles of ids that had a gap, and keeps the index of a filtered frame.
pd.DataFrame({"a": [7, None, 8, 9], "b": ["8", "x", "7", "7"]}).dropna().to_parquet("odd/pandas.parquet")
pq.write_table(pa.table({"node": [1, 2, 3], "neighbours": [[2, 3], [], None]}), "odd/lists.parquet")
pq.write_table(pa.table({"source": [1, None, 3], "target": pa.array([b"a", b"b", b"\xff"]).view(pa.string())}),
               "odd/bad-rows.parquet")
pq.write_table(pa.table({"source": [1], "target": [2], "note": ["x"]}), "odd/noted.parquet")
pq.write_table(pa.table({"note": pa.nulls(1), "target": pa.array([4], pa.int32()), "source": [3]}), "odd/unnoted.parquet")
pq.write_table(edges.slice(0, 0), "odd/empty.parquet")
