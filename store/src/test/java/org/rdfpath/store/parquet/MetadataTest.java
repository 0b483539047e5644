package org.rdfpath.store.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.parquet.format.BoundaryOrder;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnIndex;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.OffsetIndex;
import org.apache.parquet.format.PageLocation;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.SortingColumn;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;

/** Our readers of Parquet's metadata, on what its own library writes, with fields that we skip. */
class MetadataTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @Test
  void readsAFooter() throws IOException {
    writeFooter();
    assertThat(Footer.read(written()))
        .isEqualTo(
            new Footer(
                Map.of("value", Type.BYTE_ARRAY.getValue()),
                List.of(
                    new Footer.Group(
                        5_000_000_000L,
                        Map.of(
                            "value",
                            new Footer.Chunk(CompressionCodec.ZSTD.getValue(), true, 70, 80))))));
  }

  @Test
  void refusesAFooterThatIsCutAnywhere() throws IOException {
    writeFooter();
    for (int length = 0; length < bytes.size(); length++) {
      Thrift cut = new Thrift(Arrays.copyOf(bytes.toByteArray(), length), 0);
      assertThatThrownBy(() -> Footer.read(cut)).isInstanceOf(RuntimeException.class);
    }
  }

  @Test
  void readsAPageHeader() throws IOException {
    for (boolean compressed : new boolean[] {true, false}) {
      bytes.reset();
      DataPageHeaderV2 data =
          new DataPageHeaderV2(9, 0, 9, Encoding.DELTA_BYTE_ARRAY, 0, 0)
              .setIs_compressed(compressed)
              .setStatistics(new Statistics().setMax_value(new byte[300]));
      Util.writePageHeader(
          new org.apache.parquet.format.PageHeader(PageType.DATA_PAGE_V2, 1234, 99)
              .setCrc(-2)
              .setData_page_header_v2(data),
          bytes);
      assertThat(PageHeader.read(bytes.toByteArray()))
          .isEqualTo(
              new PageHeader(
                  1234,
                  0xfffffffeL,
                  compressed ? Encoding.DELTA_BYTE_ARRAY.getValue() : -1,
                  bytes.size()));
    }
  }

  @Test
  void readsTheIndexesOfManyPages() throws IOException {
    List<PageLocation> pages =
        IntStream.range(0, 20).mapToObj(i -> new PageLocation(1L << 33 | i, 7, 10L * i)).toList();
    Util.writeOffsetIndex(
        new OffsetIndex(pages).setUnencoded_byte_array_data_bytes(List.of(1L)), bytes);
    assertThat(PageIndexes.locations(written(), 5))
        .hasSize(20)
        .endsWith(new PageIndexes.Location(1L << 33 | 19, 7, 195));

    bytes.reset();
    List<ByteBuffer> maxima =
        IntStream.range(0, 20).mapToObj(i -> ByteBuffer.wrap(new byte[] {(byte) i})).toList();
    List<ByteBuffer> minima = Collections.nCopies(20, ByteBuffer.wrap(new byte[8]));
    Util.writeColumnIndex(
        new ColumnIndex(Collections.nCopies(20, false), minima, maxima, BoundaryOrder.ASCENDING),
        bytes);
    assertThat(PageIndexes.maxima(written())).extracting(ByteBuffer::wrap).isEqualTo(maxima);
  }

  private void writeFooter() throws IOException {
    ColumnMetaData column =
        new ColumnMetaData(
                Type.BYTE_ARRAY,
                List.of(Encoding.PLAIN),
                List.of("value"),
                CompressionCodec.ZSTD,
                1,
                2,
                3,
                4)
            .setDictionary_page_offset(4)
            .setStatistics(new Statistics().setNull_count(0).setIs_max_value_exact(true));
    ColumnChunk chunk =
        new ColumnChunk(0)
            .setMeta_data(column)
            .setOffset_index_offset(70)
            .setColumn_index_offset(80);
    RowGroup group =
        new RowGroup(List.of(chunk), 10, 5_000_000_000L)
            .setSorting_columns(List.of(new SortingColumn(0, false, true)))
            .setOrdinal((short) 0);
    List<SchemaElement> schema =
        List.of(
            new SchemaElement("root").setNum_children(2),
            new SchemaElement("value")
                .setType(Type.BYTE_ARRAY)
                .setRepetition_type(FieldRepetitionType.REQUIRED)
                .setLogicalType(LogicalType.STRING(new StringType())),
            new SchemaElement("number")
                .setType(Type.DOUBLE)
                .setRepetition_type(FieldRepetitionType.OPTIONAL));
    Util.writeFileMetaData(
        new FileMetaData(1, schema, 5, List.of(group))
            .setKey_value_metadata(List.of(new KeyValue("key").setValue("é"))),
        bytes);
  }

  private Thrift written() {
    return new Thrift(bytes.toByteArray(), 0);
  }
}
