package org.rdfpath.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Writes a file's SHA-256 beside it. By that the launcher tells one build of {@code rdfpath.jar}
 * from another, which the date cannot do, since every build gives its files the same one.
 */
public final class Checksum {
  private Checksum() {}

  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of(args[0])));
    Files.writeString(Path.of(args[0] + ".sha256"), HexFormat.of().formatHex(hash) + "\n");
  }
}
