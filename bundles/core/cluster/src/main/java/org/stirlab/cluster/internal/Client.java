package org.stirlab.cluster.internal;

import static java.util.Objects.requireNonNull;

import com.hazelcast.client.HazelcastClientNotActiveException;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.durableexecutor.DurableExecutorService;
import com.hazelcast.durableexecutor.DurableExecutorServiceFuture;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.LoggerFactory;
import org.stirlab.api.plugin.Progress;
import org.stirlab.lab.Threads;
import org.stirlab.studies.Cluster;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.Variation;

/** Sends a variation's points to the workers. A dead worker's tasks are run again by another. */
final class Client implements Cluster.Link {
  static final String THREADS = "threads";

  /** A task can be lost with the worker that was accepting it; points are safe to repeat. */
  private static final int ATTEMPTS = 3;

  private static final long POLL_MILLISECONDS = 200;

  private final HazelcastInstance instance;
  private final DurableExecutorService executor;
  private final List<InetSocketAddress> named;
  private final String job = UUID.randomUUID().toString();
  private final Envelopes envelopes;

  Client(
      HazelcastInstance instance, List<InetSocketAddress> named, Variation variation, Seal seal) {
    envelopes = new Envelopes(seal, job);
    this.instance = instance;
    this.named = named;
    executor = instance.getDurableExecutorService(Setup.EXECUTOR);
    instance.getMap(Setup.JOBS).set(job, envelopes.closeJob(JobMessage.of(variation)));
  }

  @Override
  public List<Evaluation> evaluate(List<List<Object>> points, Progress progress) {
    String sealed = envelopes.closePoints(new PointsMessage(points));
    Task task = new Task(job, sealed);
    for (int attempt = 1; ; attempt++) {
      progress.checkpoint();
      try {
        DurableExecutorServiceFuture<String> future = executor.submit(task);
        String reply = await(future, progress);
        executor.disposeResult(future.getTaskId());
        AnswerMessage answer = envelopes.openAnswer(sealed, points.size(), reply);
        if (answer.refusal().isPresent()) {
          throw new StudyException(answer.refusal().get());
        }
        return answer.evaluations();
      } catch (BadMessageException e) {
        throw new StudyException("refused a worker's answer: " + e.getMessage());
      } catch (InterruptedException e) {
        throw Threads.unchecked(e);
      } catch (ExecutionException | HazelcastException | HazelcastClientNotActiveException e) {
        if (attempt == ATTEMPTS) {
          throw new StudyException(
              "lost the workers ("
                  + e.getMessage()
                  + "); start them again, and add --resume to a sweep");
        }
      }
    }
  }

  private static String await(Future<String> future, Progress progress)
      throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return requireNonNull(
            future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS), "the task was lost");
      } catch (TimeoutException e) {
        progress.checkpoint();
      }
    }
  }

  /** Twice the workers' threads, so that none waits while a task travels. */
  @Override
  public int slots() {
    return 2
        * instance.getCluster().getMembers().stream()
            .mapToInt(member -> Integer.parseInt(member.getAttribute(THREADS)))
            .sum();
  }

  @Override
  public List<String> warnings() {
    Set<Member> members = instance.getCluster().getMembers();
    return members.size() >= named.size()
        ? List.of()
        : List.of(
            "only "
                + members.size()
                + " of the "
                + named.size()
                + " workers take part; start each with --cluster and the others' addresses");
  }

  @Override
  public void close() {
    try {
      instance.getMap(Setup.JOBS).delete(job);
    } catch (HazelcastException | HazelcastClientNotActiveException e) {
      LoggerFactory.getLogger(Client.class).debug("The job is left to expire", e);
    } finally {
      instance.shutdown();
    }
  }
}
