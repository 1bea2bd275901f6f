package org.stirlab.lab;

import java.util.concurrent.CancellationException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;

/** Holds work that passes checkpoints to the {@link Watchdog#limit()}. */
public final class Deadline implements Progress {
  private final Progress progress;
  private final long end = System.nanoTime() + Watchdog.limit().toNanos();

  /** A computation that can fail or be cancelled. */
  public interface Work<T> {
    T run(Progress progress) throws SolveException;
  }

  private Deadline(Progress progress) {
    this.progress = progress;
  }

  /**
   * @throws SolveException also if the limit passes
   */
  public static <T> T keep(Work<T> work, Progress progress) throws SolveException {
    Deadline deadline = new Deadline(progress);
    try {
      return work.run(deadline);
    } catch (CancellationException e) {
      progress.checkpoint();
      if (deadline.hasPassed()) {
        throw new SolveException(Watchdog.overdue(), e);
      }
      throw e;
    }
  }

  private boolean hasPassed() {
    return System.nanoTime() - end > 0;
  }

  @Override
  public void checkpoint() {
    progress.checkpoint();
    if (hasPassed()) {
      throw new CancellationException();
    }
  }

  @Override
  public void report(double share, String stage) {
    checkpoint();
    progress.report(share, stage);
  }
}
