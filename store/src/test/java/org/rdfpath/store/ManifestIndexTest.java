package org.rdfpath.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.store.fs.FileSystems;

class ManifestIndexTest {
  private static final int PREDICATES = ManifestIndex.MIN_PREDICATES + 7;

  @TempDir Path root;
  private Manifest written;
  private Path json;
  private Path index;

  @BeforeEach
  void commitManyPredicates() throws IOException {
    List<Partition> partitions = new ArrayList<>();
    for (int id = 0; id < PREDICATES; id++) {
      partitions.add(
          new Partition(
              id,
              "urn:{é\"" + id,
              List.of(file("s" + id, id + 1)),
              List.of(file("o" + id, id + 1))));
    }
    written =
        new Manifest(
            1,
            2,
            3,
            new TreeMap<>(Map.of("é", "urn:")),
            List.of(file("terms", PREDICATES)),
            partitions);
    Path folder = commit();
    json = folder.resolve(Layout.MANIFEST);
    index = folder.resolve(Layout.MANIFEST_INDEX);
  }

  private Path commit() throws IOException {
    try (StoreUpdate update =
        StoreUpdate.begin(
            FileSystems.path(root.toString()), SmallStore.CONF, StoreUpdate.Mode.REPLACE)) {
      update.commit(written);
      update.deleteOlderGenerations();
      return root.resolve(update.generation().folder().getName());
    }
  }

  private static DataFile file(String path, long rows) {
    return new DataFile(path, 1, 2, 3, 4, rows, rows, 0, rows - 1);
  }

  private Store open() throws IOException {
    return Store.open(FileSystems.path(root.toString()), SmallStore.CONF);
  }

  @Test
  void onlyTheEntriesThatAreUsedAreReadAndChecked() throws IOException {
    Files.writeString(json, Files.readString(json).replace("\"o50\"", "\"x50\""));
    try (Store store = open()) {
      assertThat(store.manifest().triples()).isEqualTo(written.triples());
      assertThat(store.partition(EdgeIds.of(PREDICATES - 1, false)))
          .isEqualTo(written.partitions().get(PREDICATES - 1));
      assertThatThrownBy(() -> store.adjacency(EdgeIds.of(50, true)))
          .hasMessageContaining("manifest.json: its checksum is wrong");
      assertThatThrownBy(store::verify)
          .hasMessageContaining("manifest.json: its checksum is wrong");
    }
  }

  @Test
  void theManifestIsTheSameWithASoundIndexADamagedOneAnothersOrNone() throws IOException {
    byte[] sound = Files.readAllBytes(index);
    assertOpensWhole(false);
    byte[] damaged = sound.clone();
    damaged[damaged.length / 2] ^= 1;
    for (byte[] wrong : List.of(damaged, new byte[0], new byte[4])) {
      Files.write(index, wrong);
      assertOpensWhole(true);
    }
    Files.delete(index);
    assertOpensWhole(false);

    written = written.with(written.partitions().subList(1, PREDICATES));
    Files.write(commit().resolve(Layout.MANIFEST_INDEX), sound);
    assertOpensWhole(true);
  }

  private void assertOpensWhole(boolean indexIsWrong) throws IOException {
    try (Store store = open()) {
      assertThat(store.manifest()).isEqualTo(written);
      assertThat(store.verify().get(0).contains("manifest.index")).isEqualTo(indexIsWrong);
    }
  }

  @Test
  void theIndexGoesWithItsGeneration() throws IOException {
    assertThat(index).exists();
    commit();
    assertThat(index.getParent()).doesNotExist();
  }

  @Test
  void anIndexDoesNotOpenAStoreOfANewerFormat() throws IOException {
    Files.writeString(json, Files.readString(json).replace("\"format\": 1", "\"format\": 3"));
    assertThatThrownBy(this::open).hasMessageContaining("use a newer RDFPath");
  }
}
