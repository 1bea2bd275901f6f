package org.stirlab.cluster.internal;

/** A message that is malformed, or that does not carry the cluster's secret. */
final class BadMessageException extends Exception {
  /**
   * @param fault ends a sentence that begins "the message"
   */
  BadMessageException(String fault) {
    super("the message " + fault);
  }
}
