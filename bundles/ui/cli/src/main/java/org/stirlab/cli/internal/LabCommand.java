package org.stirlab.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.InputException;
import org.stirlab.files.Scalars;
import org.stirlab.lab.Failures;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.Watchdog;
import org.stirlab.studies.StudyException;
import picocli.CommandLine.Option;

/** What every command shares: the common options, and how faults become exit codes. */
abstract class LabCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = {"-v", "--verbose"},
      order = 98,
      description = "Show logs and stack traces.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--plugins",
      order = 96,
      paramLabel = "DIR",
      description =
          "Load plugins from here, in place of STIRLAB_PLUGINS or ~/.stirlab/plugins. Repeatable.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = "--time-limit",
      order = 97,
      paramLabel = "TIME",
      description =
          "How long one point may take: by default 30 s for a plugin, and no limit for CFD.")
  @Nullable String timeLimit;

  private @Nullable Lab lab;
  private @Nullable Terminal terminal;
  private @Nullable Interruption interruption;

  LabCommand attach(Lab attachedLab, Terminal attachedTerminal) {
    lab = attachedLab;
    terminal = attachedTerminal;
    return this;
  }

  Lab lab() {
    return requireNonNull(lab);
  }

  Terminal terminal() {
    return requireNonNull(terminal);
  }

  void print(String text) {
    terminal().out().print(text);
  }

  /** For a server, whose own threads do the work. */
  static int runUntilStopped() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }

  /** Whether the command runs on, and so should follow changes in the plugin folders. */
  boolean watchesPlugins() {
    return false;
  }

  void loadPlugins() throws InputException {
    if (timeLimit != null) {
      Parameter time =
          Parameter.quantity("", Dimension.TIME, "").above(0).atMost(1e8).suchAs("60 s");
      Watchdog.setLimit(
          Duration.ofMillis((long) (1000 * Scalars.option("--time-limit", timeLimit, time))));
    }
    // Inside the console, the folders that it was started with stay in force.
    List<Path> folders =
        pluginFolders.isEmpty() && lab().plugins().isPresent()
            ? lab().plugins().get().folders()
            : PluginFolders.choose(pluginFolders);
    if (watchesPlugins() || PluginFolders.holdAnything(folders)) {
      Plugins plugins = lab().feature(Plugins.FEATURE, Plugins.class);
      plugins.load(folders);
      if (watchesPlugins()) {
        plugins.watch();
      }
      mentionRefusals(
          plugins.entries().stream().filter(entry -> !entry.problem().isEmpty()).toList());
    }
  }

  void mentionRefusals(List<Plugins.Entry> refused) {
    refused.forEach(entry -> terminal().warn(entry.file() + " did not load: " + entry.problem()));
  }

  /** From now until the command has ended, Ctrl-C cancels this progress in place of the process. */
  Progress interruptible(Progress progress) {
    interruption = new Interruption(terminal());
    return interruption.watching(progress);
  }

  /** Does the work and returns the exit code. */
  abstract int execute() throws InputException;

  @Override
  public final Integer call() {
    try {
      loadPlugins();
      return execute();
    } catch (InputException e) {
      terminal().note(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (StudyException e) {
      terminal().note(String.valueOf(e.getMessage()));
      return FAILED;
    } catch (RuntimeException | OutOfMemoryError e) {
      terminal().note("failed: " + Failures.describe(e) + (verbose ? "" : " (-v shows where)"));
      LoggerFactory.getLogger(LabCommand.class).debug("The command failed", e);
      return FAILED;
    } finally {
      if (interruption != null) {
        interruption.close();
      }
    }
  }
}
