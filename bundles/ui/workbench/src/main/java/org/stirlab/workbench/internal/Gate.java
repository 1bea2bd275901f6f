package org.stirlab.workbench.internal;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Threads;
import org.stirlab.operations.Operations;
import org.stirlab.operations.Refusal;

/** Caps the work in progress, and the queue for it. */
final class Gate {
  private static final int POLL_MILLISECONDS = 50;

  private final Semaphore working;
  private final Semaphore admitted;

  Gate(int atOnce, int waiting) {
    working = new Semaphore(atOnce, true);
    admitted = new Semaphore(atOnce + waiting);
  }

  /** Does the work in its turn; a request that is cancelled while it waits leaves the queue. */
  void pass(Progress progress, Operations.Work work) throws InputException, IOException {
    if (!admitted.tryAcquire()) {
      throw new Refusal(503, "too many requests are waiting; try again in a moment");
    }
    try {
      while (!working.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkpoint();
      }
      try {
        work.perform();
      } finally {
        working.release();
      }
    } catch (InterruptedException e) {
      throw Threads.unchecked(e);
    } finally {
      admitted.release();
    }
  }
}
