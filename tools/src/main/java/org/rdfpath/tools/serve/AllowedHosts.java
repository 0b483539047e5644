package org.rdfpath.tools.serve;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;

/**
 * The names by which a request may call the endpoint, in its {@code Host} header.
 *
 * <p>This guards against DNS rebinding. The owner of {@code other.example} can point that name at
 * 127.0.0.1, and a browser then lets their page read a local endpoint as if it were their own. Such
 * a request still says {@code Host: other.example}. An IP address or {@code localhost} cannot be
 * pointed elsewhere, so those are always allowed.
 */
public final class AllowedHosts {
  private static final String ANY = "*";
  private static final Pattern ALWAYS =
      Pattern.compile("(.+\\.)?localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  private final Set<String> names = new HashSet<>();

  /**
   * The hosts of an endpoint that listens on {@code socket}. Beyond loopback we cannot know its
   * names, so there any is allowed unless some are {@code given}.
   */
  public AllowedHosts(InetSocketAddress socket, List<String> given) {
    for (String host : given) {
      if (!nameIn(host).matches("\\*|[\\w.-]+|\\[[0-9a-f:.]+]")) {
        throw new BadInputException(
            "--allow-host needs * or a name such as graph.example.org, not '" + host + "'");
      }
      names.add(nameIn(host));
    }
    InetAddress address = socket.getAddress();
    boolean loopback = address != null && address.isLoopbackAddress();
    names.add(loopback || !given.isEmpty() ? nameIn(socket.getHostString()) : ANY);
  }

  /** Refuses a request for another host. No browser leaves the header out, so null passes. */
  void check(@Nullable String header) {
    if (header == null || names.contains(ANY)) {
      return;
    }
    String name = nameIn(header);
    if (!names.contains(name) && !ALWAYS.matcher(name).matches()) {
      throw new Refusal(
          Refusal.FORBIDDEN,
          "this endpoint does not answer to the host '"
              + name
              + "'; to allow that name, start serve with --allow-host");
    }
  }

  /** A host without its port and the final dot of a full name. */
  private static String nameIn(String host) {
    return host.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.?(:\\d*)?$", "");
  }
}
