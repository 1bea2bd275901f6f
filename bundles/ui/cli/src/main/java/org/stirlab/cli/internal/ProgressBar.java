package org.stirlab.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.stirlab.api.plugin.Progress;

/** Shows how far a long run is: a bar on a terminal, and an occasional line in a log. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 30;

  private final PrintWriter err;
  private final boolean redraws;
  private final long start = System.nanoTime();
  private volatile long nextDrawing;
  private boolean drawn;

  ProgressBar(PrintWriter err, boolean redraws) {
    this.err = err;
    this.redraws = redraws;
    nextDrawing = start + TimeUnit.SECONDS.toNanos(redraws ? 1 : 10);
  }

  /** Cancels nothing: see {@link Interruption}. */
  @Override
  public void checkpoint() {}

  @Override
  public void report(double share) {
    report(share, "");
  }

  @Override
  public void report(double share, String stage) {
    long now = System.nanoTime();
    if (now - nextDrawing >= 0 && share > 0 && share < 1) {
      nextDrawing = now + TimeUnit.MILLISECONDS.toNanos(redraws ? 200 : 10_000);
      draw(share, (now - start) / 1e9 * (1 - share) / share, stage);
    }
  }

  private synchronized void draw(double share, double secondsLeft, String stage) {
    int filled = (int) (share * WIDTH);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d %%, about %s left%s",
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            (int) (share * 100),
            secondsLeft < 120
                ? Math.round(secondsLeft) + " s"
                : Math.round(secondsLeft / 60) + " min",
            stage.isEmpty() ? "" : ": " + stage);
    err.print(redraws ? "\r" + line + "   " : line + "\n");
    err.flush();
    drawn = true;
  }

  @Override
  public synchronized void close() {
    if (drawn && redraws) {
      err.print("\r" + " ".repeat(WIDTH + 49) + "\r");
      err.flush();
    }
    drawn = false;
  }
}
