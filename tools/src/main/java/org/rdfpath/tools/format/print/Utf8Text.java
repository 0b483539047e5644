package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A {@code StringBuilder} for UTF-8: text is built directly as the bytes that will be written. */
public final class Utf8Text {
  private byte[] bytes = new byte[256];
  private int length;

  public Utf8Text append(byte[] encoded) {
    return append(encoded, 0, encoded.length);
  }

  public Utf8Text append(Utf8Text other, int from, int count) {
    return append(other.bytes, from, count);
  }

  private Utf8Text append(byte[] encoded, int from, int more) {
    reserve(more);
    System.arraycopy(encoded, from, bytes, length, more);
    length += more;
    return this;
  }

  public Utf8Text append(String text) {
    reserve(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return append(text.getBytes(UTF_8));
      }
      bytes[length + i] = (byte) c;
    }
    length += text.length();
    return this;
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes =
          Arrays.copyOf(
              bytes, Math.max(Math.addExact(length, more), bytes.length + bytes.length / 2));
    }
  }

  int length() {
    return length;
  }

  void clear() {
    length = 0;
  }

  /** Gives the bytes so far, and begins again. */
  public byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, length);
    clear();
    return taken;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }
}
