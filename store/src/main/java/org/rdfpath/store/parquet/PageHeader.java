package org.rdfpath.store.parquet;

/**
 * What the reader needs of Parquet's header of a page. The cases are the ids of the fields in
 * parquet.thrift.
 *
 * @param size the bytes of the page's values before they were compressed
 * @param crc the checksum as an unsigned number, or -1 if there is none
 * @param encoding that of a compressed version 2 page, or -1 for any other page
 * @param end the index of the byte after the header
 */
record PageHeader(int size, long crc, int encoding, int end) {
  static PageHeader read(byte[] stored) {
    Thrift in = new Thrift(stored, 0);
    int size = -1;
    long crc = -1;
    int encoding = -1;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      switch (id) {
        case 2 -> size = (int) in.integer();
        case 4 -> crc = in.integer() & 0xffffffffL;
        case 8 -> encoding = encodingIfCompressed(in);
        default -> in.skip();
      }
    }
    return new PageHeader(size, crc, encoding, in.at);
  }

  private static int encodingIfCompressed(Thrift in) {
    int encoding = -1;
    boolean compressed = true;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      switch (id) {
        case 4 -> encoding = (int) in.integer();
        case 7 -> compressed = in.flag();
        default -> in.skip();
      }
    }
    return compressed ? encoding : -1;
  }
}
