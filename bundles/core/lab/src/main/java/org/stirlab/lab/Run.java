package org.stirlab.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;

/** One model on one job. It prepares the model once, however often it is executed. Thread-safe. */
public final class Run {
  private final Job job;
  private final @Nullable Installed model;
  private final boolean named;
  private final boolean involvesPlugin;
  private volatile @Nullable Solver prepared;

  Run(Job job, @Nullable Installed model, boolean named) {
    this.named = named;
    this.job = job;
    this.model = model;
    involvesPlugin = providers().anyMatch(provider -> !provider.isBuiltIn());
  }

  public Job job() {
    return job;
  }

  /** Empty for a plant that has no engine. */
  public Optional<Installed> model() {
    return Optional.ofNullable(model);
  }

  public String modelId() {
    return model == null ? job.subject().standIn() : model.id();
  }

  /** Empty for a model that does not say, and for a plant that has no engine. */
  public Optional<Fidelity> fidelity() {
    return model().flatMap(installed -> ((EngineModel) installed.provider()).fidelity());
  }

  /** Whether this is the model that the file names, or the file needs none. */
  public boolean isFilesOwn() {
    try {
      return model == null || job.subject().engine().orElseThrow().model().equals(model());
    } catch (InputException e) {
      return false;
    }
  }

  public String version() {
    return providers()
        .filter(provider -> provider.id().equals(modelId()))
        .map(Installed::version)
        .findFirst()
        .orElse("");
  }

  /** The shortest name that tells this run from the others beside it. */
  public String label(List<Run> all) {
    boolean severalVersions =
        all.stream()
            .anyMatch(
                other -> other.modelId().equals(modelId()) && !other.version().equals(version()));
    boolean severalFiles = all.stream().anyMatch(other -> !other.job.equals(job));
    String name = severalVersions ? modelId() + "@" + version() : modelId();
    return severalFiles ? job.document().source().name() + " (" + name + ")" : name;
  }

  /** The versions of the bundles that make this run's result, by name. */
  public Map<String, String> bundles() {
    Map<String, String> bundles = new TreeMap<>(job.inspection().libraries());
    providers().forEach(provider -> bundles.put(provider.bundle(), provider.version()));
    return bundles;
  }

  private Stream<Installed> providers() {
    return Stream.concat(model().stream(), job.inspection().providers().stream());
  }

  boolean involvesPlugin() {
    return involvesPlugin;
  }

  boolean applies() {
    try {
      return !isSlowAndUnnamed() && solver() != null;
    } catch (NotApplicableException e) {
      return false;
    }
  }

  /** Computes the job. A failure of any kind is a result; only a cancellation is thrown. */
  public Result execute(Progress progress) {
    return execute(job.subject(), progress);
  }

  /** Computes a variation of the job that has the same engine, such as another operating point. */
  public Result execute(Subject subject, Progress progress) {
    // A plugin may never return, so it gets a thread that can be left behind.
    if (!involvesPlugin) {
      return attempt(subject, progress);
    }
    try {
      return Watchdog.call(
          watched -> StrayOutput.catching(() -> attempt(subject, watched)), progress);
    } catch (TimeoutException e) {
      return Result.failed(this, e.getMessage() + suspects());
    }
  }

  private Result attempt(Subject subject, Progress progress) {
    try {
      if (isSlowAndUnnamed()) {
        return Result.skipped(this, "it is slow, so it runs only when named: --model " + modelId());
      }
      Findings findings = subject.compute(solver(), progress);
      StrayOutput.requireNone();
      return Result.ok(this, findings);
    } catch (NotApplicableException e) {
      return Result.skipped(this, String.valueOf(e.getMessage()));
    } catch (SolveException e) {
      return e.getCause() instanceof NotApplicableException
          ? Result.skipped(this, String.valueOf(e.getMessage()))
          : Result.failed(this, e.getMessage() + suspects());
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError e) {
      // Throws if the run was cancelled; a cancellation that nobody asked for is a failure.
      progress.checkpoint();
      LoggerFactory.getLogger(Run.class).debug("{} failed", modelId(), e);
      return Result.failed(this, Failures.describe(e) + suspects());
    }
  }

  /** Names the plugins besides the model, since the failure may be theirs. */
  private String suspects() {
    String plugins =
        job.inspection().providers().stream()
            .filter(provider -> !provider.isBuiltIn())
            .map(provider -> provider.kind().singular() + " " + provider.reference())
            .collect(Collectors.joining(", "));
    return plugins.isEmpty() ? "" : " (plugins in this run: " + plugins + ")";
  }

  private boolean isSlowAndUnnamed() {
    return !named && model != null && ((EngineModel) model.provider()).isSlow();
  }

  private @Nullable Solver solver() throws NotApplicableException {
    if (prepared == null && model != null) {
      boolean slow = ((EngineModel) model.provider()).isSlow();
      Solver solver = job.subject().engine().orElseThrow().prepare(model);
      // Before it is kept, or only the first of a sweep's points would fail.
      StrayOutput.requireNone();
      prepared = new CheckedSolver(solver, !model.isBuiltIn() || (slow && Watchdog.isChosen()));
    }
    return prepared;
  }
}
