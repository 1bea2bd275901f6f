package org.stirlab.cli.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import org.stirlab.api.plugin.Progress;

/**
 * While it is open, Ctrl-C or a polite kill cancels the work, and the process waits for the command
 * to print and write what it has. The exit status stays the signal's own.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 30;

  private final Terminal terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancelAndWait);
  private volatile boolean cancelled;

  Interruption(Terminal terminal) {
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The same progress, which an interruption also cancels. */
  Progress watching(Progress progress) {
    return new Progress() {
      @Override
      public void checkpoint() {
        if (cancelled) {
          throw new CancellationException();
        }
      }

      @Override
      public void report(double share) {
        checkpoint();
        progress.report(share);
      }

      @Override
      public void report(double share, String stage) {
        checkpoint();
        progress.report(share, stage);
      }
    };
  }

  private void cancelAndWait() {
    cancelled = true;
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        terminal.err().println("the work did not stop in time, so nothing was kept");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    terminal.out().flush();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      LoggerFactory.getLogger(Interruption.class).debug("The process is already ending", e);
    }
  }
}
