package org.rdfpath.store.parquet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FieldRepetitionType;

/**
 * What the reader needs of a Parquet file's footer. The cases are the ids of the fields in
 * parquet.thrift.
 *
 * @param required the physical type of each required column, by name
 */
record Footer(Map<String, Integer> required, List<Group> groups) {
  /** A row group, with the chunks of the columns that are not nested. */
  record Group(long rows, Map<String, Chunk> chunks) {}

  /** One column of a row group, with the places of its two indexes in the file. */
  record Chunk(int codec, boolean hasDictionary, long offsetIndex, long columnIndex) {}

  static Footer read(Thrift in) {
    Footer footer = new Footer(new HashMap<>(), new ArrayList<>());
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      if (id == 2) {
        for (int left = in.list(); left > 0; left--) {
          footer.readSchemaElement(in);
        }
      } else if (id == 4) {
        for (int left = in.list(); left > 0; left--) {
          footer.groups.add(readGroup(in));
        }
      } else {
        in.skip();
      }
    }
    return footer;
  }

  private void readSchemaElement(Thrift in) {
    int type = -1;
    long repetition = -1;
    String name = "";
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      switch (id) {
        case 1 -> type = (int) in.integer();
        case 3 -> repetition = in.integer();
        case 4 -> name = in.text();
        default -> in.skip();
      }
    }
    if (repetition == FieldRepetitionType.REQUIRED.getValue()) {
      required.put(name, type);
    }
  }

  private static Group readGroup(Thrift in) {
    Map<String, Chunk> chunks = new HashMap<>();
    long rows = 0;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      if (id == 1) {
        for (int left = in.list(); left > 0; left--) {
          readChunk(in, chunks);
        }
      } else if (id == 3) {
        rows = in.integer();
      } else {
        in.skip();
      }
    }
    return new Group(rows, chunks);
  }

  private static void readChunk(Thrift in, Map<String, Chunk> chunks) {
    List<String> path = new ArrayList<>();
    Chunk stored = new Chunk(-1, false, 0, 0);
    long offsetIndex = 0;
    long columnIndex = 0;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      switch (id) {
        case 3 -> stored = readMetadata(in, path);
        case 4 -> offsetIndex = in.integer();
        case 6 -> columnIndex = in.integer();
        default -> in.skip();
      }
    }
    if (path.size() == 1) {
      chunks.putIfAbsent(
          path.get(0), new Chunk(stored.codec, stored.hasDictionary, offsetIndex, columnIndex));
    }
  }

  /** A chunk as yet without its indexes. The names that lead to its column go into {@code path}. */
  private static Chunk readMetadata(Thrift in, List<String> path) {
    int codec = -1;
    boolean hasDictionary = false;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      hasDictionary |= id == 11;
      if (id == 3) {
        for (int left = in.list(); left > 0; left--) {
          path.add(in.text());
        }
      } else if (id == 4) {
        codec = (int) in.integer();
      } else {
        in.skip();
      }
    }
    return new Chunk(codec, hasDictionary, 0, 0);
  }
}
