package org.rdfpath.tools.serve;

import java.io.IOException;

/** What the endpoint does at one path, for GET, HEAD and POST. */
interface Route {
  /** Completes the response, or throws what the client is to be told. */
  void answer(Request request, Response response) throws IOException;
}
