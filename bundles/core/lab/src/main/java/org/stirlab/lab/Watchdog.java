package org.stirlab.lab;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Numbers;

/** Runs code that may hang on a thread of its own, and gives up on it when it falls silent. */
public final class Watchdog {
  private static final long POLL_MILLISECONDS = 50;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Threads.daemons("stirlab-plugin"));

  private static volatile Duration limit = Duration.ofSeconds(30);
  private static volatile boolean chosen;

  private Watchdog() {}

  /** How long a plugin may take over one call, in this process. */
  public static Duration limit() {
    return limit;
  }

  public static void setLimit(Duration newLimit) {
    limit = newLimit;
    chosen = true;
  }

  /** Whether the user gave the limit. Slow built-in work is held to it only then. */
  public static boolean isChosen() {
    return chosen;
  }

  public static String overdue() {
    return "gave no answer within "
        + Numbers.format(limit.toMillis() / 1000.0)
        + " s; if it is only slow, raise --time-limit";
  }

  /**
   * @throws TimeoutException if the work passed no checkpoint for the length of the limit
   */
  public static <T> T call(Function<Progress, T> work, Progress progress) throws TimeoutException {
    Pulse pulse = new Pulse(progress);
    Future<T> future = THREADS.submit(() -> work.apply(pulse));
    try {
      while (System.nanoTime() - pulse.last < limit.toNanos()) {
        progress.checkpoint();
        if (finishes(future)) {
          return future.get();
        }
      }
      throw new TimeoutException(overdue());
    } catch (InterruptedException | ExecutionException e) {
      throw Threads.unchecked(e);
    } finally {
      pulse.abandoned = true;
      future.cancel(true);
    }
  }

  private static boolean finishes(Future<?> future)
      throws InterruptedException, ExecutionException {
    try {
      future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private static final class Pulse implements Progress {
    private final Progress progress;
    private volatile long last = System.nanoTime();
    private volatile boolean abandoned;

    Pulse(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void checkpoint() {
      if (abandoned) {
        throw new CancellationException();
      }
      progress.checkpoint();
      last = System.nanoTime();
    }

    @Override
    public void report(double share) {
      checkpoint();
      progress.report(share);
    }
  }
}
