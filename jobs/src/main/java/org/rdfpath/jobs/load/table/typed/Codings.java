package org.rdfpath.jobs.load.table.typed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.UUID;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Coding;

/** The codings of the values that Parquet and Avro keep in at most 64 bits. */
final class Codings {
  static final long MILLIS = 1_000;
  static final long MICROS = 1_000_000;
  static final long NANOS = 1_000_000_000;
  private static final long SECONDS_PER_DAY = 86_400;

  private Codings() {}

  /** Those without parameters. */
  enum Plain implements Coding {
    SIGNED,
    UNSIGNED,
    BOOLEAN,
    /** The bits of a float. */
    FLOAT,
    /** The bits of a double. */
    DOUBLE,
    /** Days since 1970. */
    DATE;

    @Override
    public String text(long bits) {
      return switch (this) {
        case SIGNED -> Long.toString(bits);
        case UNSIGNED -> Long.toUnsignedString(bits);
        case BOOLEAN -> Boolean.toString(bits != 0);
        case FLOAT -> Float.toString(Float.intBitsToFloat((int) bits)).replace("Infinity", "INF");
        case DOUBLE -> Double.toString(Double.longBitsToDouble(bits)).replace("Infinity", "INF");
        case DATE -> date(bits);
      };
    }
  }

  /** A decimal without its point. */
  record Scaled(int scale) implements Coding {
    @Override
    public String text(long bits) {
      return BigDecimal.valueOf(bits, scale).toPlainString();
    }
  }

  /** Ticks since midnight, of which a second has so many. */
  record Time(long ticks, boolean utc) implements Coding {
    @Override
    public String text(long bits) {
      if (bits < 0 || bits > SECONDS_PER_DAY * ticks) {
        throw new BadTable("a time of day lies outside the day");
      }
      return (bits == SECONDS_PER_DAY * ticks ? "24:00:00" : time(bits * (NANOS / ticks)))
          + (utc ? "Z" : "");
    }
  }

  /** Ticks since 1970. */
  record Timestamp(long ticks, boolean utc) implements Coding {
    @Override
    public String text(long bits) {
      long perDay = SECONDS_PER_DAY * ticks;
      return dateTime(Math.floorDiv(bits, perDay), Math.floorMod(bits, perDay) * (NANOS / ticks))
          + (utc ? "Z" : "");
    }
  }

  /** The time so many days after the start of 1970, and then so many nanoseconds. */
  static String dateTime(long days, long nanos) {
    long perDay = SECONDS_PER_DAY * NANOS;
    return date(days + Math.floorDiv(nanos, perDay)) + "T" + time(Math.floorMod(nanos, perDay));
  }

  private static String date(long days) {
    // Java puts a plus before a year of five digits, which XML Schema forbids.
    return LocalDate.ofEpochDay(days).toString().replace("+", "");
  }

  private static String time(long nanos) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofNanoOfDay(nanos));
  }

  /** A decimal whose digits are a number in two's complement, with the highest byte first. */
  static String decimal(ByteBuffer bytes, int scale) {
    return new BigDecimal(new BigInteger(AvroCodec.bytes(bytes)), scale).toPlainString();
  }

  static String uuid(ByteBuffer bytes) {
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }
}
