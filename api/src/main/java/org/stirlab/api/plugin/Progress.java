package org.stirlab.api.plugin;

import org.osgi.annotation.versioning.ProviderType;

/** The link from a long computation to whoever waits for it. Thread-safe. */
@ProviderType
public interface Progress {
  /** Is never cancelled and shows nothing. */
  Progress NONE = () -> {};

  /**
   * Call this at least once in every computation, and every few milliseconds in a long one.
   *
   * @throws java.util.concurrent.CancellationException if the result is no longer wanted; let it
   *     pass
   */
  void checkpoint();

  /** A {@link #checkpoint()} that also says what share of the work is done, from 0 to 1. */
  default void report(double share) {
    checkpoint();
  }

  /** As {@link #report(double)}, with a few words on where the work stands: {@code cycle 3}. */
  default void report(double share, String stage) {
    report(share);
  }

  /**
   * For one piece of a larger computation: it is cancelled with the whole, but reports no share.
   */
  default Progress silent() {
    return () -> checkpoint();
  }
}
