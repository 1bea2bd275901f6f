package org.stirlab.operations;

/** A request that gets no answer but this reason and its HTTP status. */
public final class Refusal extends RuntimeException {
  private final int status;

  public Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
