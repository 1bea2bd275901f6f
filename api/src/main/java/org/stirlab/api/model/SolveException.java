package org.stirlab.api.model;

/** A solve that gave no trustworthy answer. */
public final class SolveException extends Exception {
  /** The message gives the residual, if there is one, and a hint. */
  public SolveException(String message) {
    super(message);
  }

  public SolveException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A refusal that only a solve could find. The model is then skipped, and has not failed. */
  public SolveException(NotApplicableException refusal) {
    super(refusal.getMessage(), refusal);
  }
}
