package org.planish.studio;

/** A request that cannot be met, with its HTTP status and a sentence for the user. */
final class RequestRefused extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  RequestRefused(int status, String message) {
    super(message);
    this.status = status;
  }

  static RequestRefused notFound() {
    return new RequestRefused(404, "There is no such thing in this studio.");
  }

  /** The request would do at another time. */
  static RequestRefused notNow(String message) {
    return new RequestRefused(409, message);
  }

  int status() {
    return status;
  }
}
