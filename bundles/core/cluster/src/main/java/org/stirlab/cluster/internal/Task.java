package org.stirlab.cluster.internal;

import static java.util.Objects.requireNonNull;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import java.io.Serializable;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A batch of points of a job. It carries sealed JSON and returns sealed JSON, never code. */
final class Task implements Callable<String>, HazelcastInstanceAware, Serializable {
  private static final long serialVersionUID = 1;

  private final String job;
  private final String points;
  private transient @Nullable HazelcastInstance member;

  Task(String job, String points) {
    this.job = job;
    this.points = points;
  }

  @Override
  public void setHazelcastInstance(HazelcastInstance instance) {
    member = instance;
  }

  @Override
  public String call() {
    HazelcastInstance instance = requireNonNull(member);
    Worker worker = (Worker) requireNonNull(instance.getUserContext().get(Worker.class.getName()));
    return worker.answer(job, () -> instance.<String, String>getMap(Setup.JOBS).get(job), points);
  }
}
