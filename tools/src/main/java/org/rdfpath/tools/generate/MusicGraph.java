package org.rdfpath.tools.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.random.MersenneTwister;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.store.term.RdfTerm;

/**
 * A seeded graph shaped like a crawl of Last.fm: users, tracks, albums and artists, with
 * heavy-tailed degrees. It draws its numbers as Python's {@code random} does, so a script can make
 * the same graph.
 */
public final class MusicGraph {
  private static final String NS = "http://music.example/";
  private static final String INTEGER = "\"^^<" + RdfTerm.XSD + "integer>";
  private static final List<String> COUNTRIES =
      List.of("US DE UK BR PL RU FI SE ES NL FR CA CH DO DK JP".split(" ", -1));
  private static final int MAX_DEGREE = 2000;
  private static final int BLOCK_CHARS = 1 << 16;

  private final MersenneTwister bits;
  private final Sink<byte[]> out;
  private final StringBuilder text = new StringBuilder();
  private final long users;
  private final long tracks;

  private MusicGraph(long triples, long seed, Sink<byte[]> out) {
    this.bits =
        new MersenneTwister(
            seed >>> 32 == 0
                ? new int[] {(int) seed}
                : new int[] {(int) seed, (int) (seed >>> 32)});
    this.out = out;
    this.users = Math.max(triples / 50, 10);
    this.tracks = Math.max(triples / 40, 10);
  }

  /** Writes about so many triples, in blocks of N-Triples. */
  public static void write(long triples, long seed, Sink<byte[]> out) throws IOException {
    MusicGraph graph = new MusicGraph(triples, seed, out);
    for (long i = 0; i < graph.users; i++) {
      graph.user(i);
    }
    for (long i = 0; i < graph.tracks; i++) {
      graph.track(i);
    }
    for (long i = 0; i < graph.tracks / 10; i++) {
      graph.triple(node("album", i), "albumName", "\"Album " + i + "\"");
    }
    graph.flush();
  }

  private void user(long i) throws IOException {
    String user = node("user", i);
    triple(user, "userName", "\"Listener " + i + " " + Long.toHexString(draw(32)) + "\"");
    triple(user, "userAge", "\"" + age() + INTEGER);
    triple(
        user,
        "userCountry",
        "\"" + COUNTRIES.get((int) (COUNTRIES.size() * StrictMath.pow(uniform(), 2))) + "\"");
    edges(user, "userKnows", "user", users, 16);
    edges(user, "userListenedTo", "track", tracks, 10);
  }

  private void track(long i) throws IOException {
    String track = node("track", i);
    triple(
        track,
        "trackName",
        "\"Song " + i + " " + Long.toHexString(draw(32) | draw(8) << 32) + "\"@en");
    long seconds = draw(9);
    while (seconds >= 460) {
      seconds = draw(9);
    }
    triple(track, "trackDuration", "\"" + (20 + seconds) * 1000 + INTEGER);
    triple(track, "trackAlbum", node("album", i / 10 % (tracks / 10)));
    triple(node("artist", i / 50 % Math.max(tracks / 50, 1)), "artistTracks", track);
    edges(track, "trackSimilar", "track", tracks, 8);
    edges(track, "trackTopFans", "user", users, 5);
  }

  /** Triangular from 14 to 70, with its peak at 22. */
  private int age() {
    double drawn = uniform();
    double peak = 8.0 / 56;
    return (int)
        (drawn > peak
            ? 70 - 56 * Math.sqrt((1 - drawn) * (1 - peak))
            : 14 + 56 * Math.sqrt(drawn * peak));
  }

  /** A Pareto-distributed number of edges. Low ranks are hubs, and a prime scatters them. */
  private void edges(String subject, String predicate, String kind, long targets, double meanDegree)
      throws IOException {
    int degree =
        (int) Math.min(StrictMath.pow(1 - uniform(), -0.5) * meanDegree / 2 + 0.5, MAX_DEGREE);
    Set<Long> chosen = new TreeSet<>();
    for (int i = 0; i < degree; i++) {
      long rank = (long) (targets * StrictMath.pow(uniform(), 2.5));
      chosen.add(rank * 7919 % targets);
    }
    for (long target : chosen) {
      triple(subject, predicate, node(kind, target));
    }
  }

  private double uniform() {
    return (double) (draw(27) << 26 | draw(26)) / (1L << 53);
  }

  private long draw(int count) {
    return Integer.toUnsignedLong(bits.nextInt()) >>> (Integer.SIZE - count);
  }

  private static String node(String kind, long i) {
    return "<" + NS + kind + "/" + kind + i + ">";
  }

  private void triple(String subject, String predicate, String object) throws IOException {
    if (text.append(subject)
            .append(" <" + NS)
            .append(predicate)
            .append("> ")
            .append(object)
            .append(" .\n")
            .length()
        > BLOCK_CHARS) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.accept(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }
}
