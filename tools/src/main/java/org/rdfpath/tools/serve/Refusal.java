package org.rdfpath.tools.serve;

/** Thrown to answer a request with an error status. The message is sent to the client. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int NOT_ACCEPTABLE = 406;
  static final int BODY_TOO_LARGE = 413;
  static final int ADDRESS_TOO_LONG = 414;
  static final int WRONG_MEDIA_TYPE = 415;
  static final int FAILED = 500;
  static final int UNAVAILABLE = 503;

  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }
}
