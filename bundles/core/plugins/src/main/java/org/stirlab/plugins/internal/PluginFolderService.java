package org.stirlab.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.stirlab.files.Catalog;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Source;
import org.stirlab.lab.Lab;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.Threads;
import org.stirlab.plugins.internal.external.ExternalPlugin;

/**
 * Keeps the plugins in line with their folders. A changed file is loaded beside its old self and
 * then swapped in at one stroke, so a catalog holds one version or the other, never none or a mix.
 */
@Component
public final class PluginFolderService implements Plugins {
  private static final long POLL_MILLISECONDS = 300;

  /** How long a replaced plugin can still load classes for the runs that began with it. */
  private static final long GRACE_SECONDS = 5;

  private final Lab lab;
  private final BundleLoader bundles;
  private final JavaFileWrapper javaFiles;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Threads.daemons("stirlab-plugins"));
  private volatile List<Path> folders = List.of();
  private volatile State state = new State(Map.of(), Map.of(), 0);
  private boolean watching;

  /** A file as it was when it was last tried. */
  private record Attempt(String stamp, List<Path> files, @Nullable Loaded loaded, String problem) {}

  private record State(Map<Path, Attempt> attempts, Map<Path, String> clashes, long generation) {}

  @Activate
  public PluginFolderService(@Reference Lab lab, BundleContext context) {
    this.lab = lab;
    bundles = new BundleLoader(context);
    javaFiles = new JavaFileWrapper(context, lab.examples().resolveSibling("bundles"));
  }

  @Deactivate
  void deactivate() {
    timer.shutdownNow();
  }

  @Override
  public synchronized void load(List<Path> newFolders) {
    folders =
        newFolders.stream().map(folder -> folder.toAbsolutePath().normalize()).distinct().toList();
    Map<Path, Attempt> old = state.attempts();
    Map<Path, Attempt> attempts = new LinkedHashMap<>();
    for (Path file : pluginFiles()) {
      Attempt last = old.get(file);
      attempts.put(
          file, last != null && last.stamp().equals(stamp(last.files())) ? last : attempt(file));
    }
    if (attempts.equals(old)) {
      return;
    }
    state = new State(attempts, clashes(attempts), state.generation() + 1);
    old.forEach(
        (file, attempt) -> {
          if (attempt.loaded() != null && !attempt.equals(attempts.get(file))) {
            Future<?> unused =
                timer.schedule(attempt.loaded().release(), GRACE_SECONDS, TimeUnit.SECONDS);
          }
        });
  }

  private List<Path> pluginFiles() {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
      Arrays.sort(names);
      for (String name : names) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (!name.startsWith(".")
            && (lower.endsWith(".jar")
                || lower.endsWith(".java")
                || lower.endsWith(ExternalPlugin.SUFFIX))) {
          files.add(folder.resolve(name));
        }
      }
    }
    return files;
  }

  private static String stamp(List<Path> files) {
    StringBuilder stamp = new StringBuilder();
    for (Path file : files) {
      try {
        stamp
            .append(Files.size(file))
            .append('@')
            .append(Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS))
            .append(' ');
      } catch (IOException e) {
        stamp.append("absent ");
      }
    }
    return stamp.toString();
  }

  private Attempt attempt(Path file) {
    // Stamped first, so that a file that changes while it loads is loaded again.
    String stamp = stamp(List.of(file));
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    try {
      Loaded loaded =
          name.endsWith(ExternalPlugin.SUFFIX)
              ? ExternalPlugin.load(lab, file, timer)
              : bundles.load(
                  file, name.endsWith(".java") ? javaFiles.wrap(file) : Files.readAllBytes(file));
      return new Attempt(
          stamp + stamp(loaded.files().subList(1, loaded.files().size())),
          loaded.files(),
          loaded,
          "");
    } catch (Refusal e) {
      return new Attempt(stamp, List.of(file), null, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      return new Attempt(stamp, List.of(file), null, "it cannot be read: " + e);
    }
  }

  /** The files that lose an id to a built-in provider, or an id and version to an earlier file. */
  private Map<Path, String> clashes(Map<Path, Attempt> attempts) {
    Catalog catalog = lab.catalog();
    Map<String, Path> owners = new HashMap<>();
    Map<Path, String> clashes = new HashMap<>();
    attempts.forEach(
        (file, attempt) -> {
          for (Installed provider :
              attempt.loaded() == null ? List.<Installed>of() : attempt.loaded().providers()) {
            String name = provider.kind().singular() + " " + provider.reference();
            Path owner = owners.putIfAbsent(name, file);
            if (catalog.versions(provider.kind(), provider.id()).stream()
                .anyMatch(Installed::isBuiltIn)) {
              clashes.put(
                  file,
                  "duplicate id: the "
                      + provider.kind().singular()
                      + " "
                      + provider.id()
                      + " is built in; give yours another id");
            } else if (owner != null) {
              clashes.put(
                  file,
                  "duplicate id: "
                      + owner.getFileName()
                      + " already gives the "
                      + name
                      + "; change the id or the version of one");
            }
          }
        });
    return clashes;
  }

  @Override
  public synchronized void watch() {
    if (!watching) {
      watching = true;
      // Not on the timer, which a slow compilation must not hold up.
      Future<?> unused =
          Executors.newSingleThreadScheduledExecutor(Threads.daemons("stirlab-plugin-watch"))
              .scheduleWithFixedDelay(
                  this::reload, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void reload() {
    load(folders);
  }

  @Override
  public Installed function(Source description, OutsideProgram program) throws InputException {
    return ExternalPlugin.function(lab, description, program);
  }

  @Override
  public List<Path> folders() {
    return folders;
  }

  @Override
  public List<Entry> entries() {
    State now = state;
    List<Entry> entries = new ArrayList<>();
    now.attempts()
        .forEach(
            (file, attempt) -> {
              Loaded loaded = attempt.loaded();
              String problem =
                  loaded != null && !loaded.active().getAsBoolean()
                      ? "its bundle has been stopped"
                      : now.clashes().getOrDefault(file, attempt.problem());
              entries.add(
                  new Entry(
                      file,
                      loaded == null || !problem.isEmpty() ? List.of() : loaded.providers(),
                      problem));
            });
    return entries;
  }

  @Override
  public long generation() {
    return state.generation();
  }
}
