package org.stirlab.cfd.internal.foam;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;

/** The OpenFOAM of this computer, and the store of what it has computed. Thread-safe. */
public final class OpenFoam {
  /** The one version that was tried. Others differ in the syntax of their cases. */
  static final String VERSION = "1912";

  static final long POLL_MILLISECONDS = 50;

  private static final String REMEDY =
      "install OpenFOAM "
          + VERSION
          + ", which is the package openfoam of Debian 12: sudo apt install openfoam";
  private static final Pattern BANNER =
      Pattern.compile("Using: OpenFOAM-?(\\S*)(?: \\((\\d+)\\))?");

  /** More cases than cores would only slow each other, whatever the number of threads. */
  private static final Semaphore CORES =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private final String searchPath;
  private final Path temporary;
  private final Store store;

  /** Runs the programs of a case that has been written, and reduces their output. */
  public interface Procedure {
    Readings follow(CaseFolder folder) throws SolveException, IOException;
  }

  /**
   * @param searchPath folders, separated as in {@code PATH}
   * @param temporary where cases run
   * @param cache where results, kept cases and the logs of failures go
   */
  public OpenFoam(String searchPath, Path temporary, Path cache) {
    this.searchPath = searchPath;
    this.temporary = temporary;
    store = new Store(cache);
  }

  /** As the environment has it. */
  public static OpenFoam installed() {
    Path caches =
        variable(
            "XDG_CACHE_HOME",
            variable("HOME", Path.of(System.getProperty("user.home"))).resolve(".cache"));
    return caching(variable("STIRLAB_CACHE", caches.resolve("stirlab")).resolve("cfd"));
  }

  /** As the environment has it, but with a cache of its own. */
  public static OpenFoam caching(Path cache) {
    return new OpenFoam(
        Objects.requireNonNullElse(System.getenv("PATH"), ""),
        Path.of(System.getProperty("java.io.tmpdir")),
        cache);
  }

  private static Path variable(String name, Path otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : Path.of(value);
  }

  public boolean isUsable() {
    try {
      programs();
      return true;
    } catch (SolveException | IOException e) {
      return false;
    }
  }

  /**
   * The readings of a case: from the cache if it has been run before, unless it is to be kept.
   *
   * @param keep whether to leave the solved case at {@link #keptCase}
   */
  public Readings solve(CaseFiles files, boolean keep, Progress progress, Procedure procedure)
      throws SolveException {
    progress.checkpoint();
    String key = files.fingerprint();
    Readings known = store.read(key).orElse(null);
    if (known != null && (!keep || Files.isDirectory(keptCase(files)))) {
      return known;
    }
    try {
      Path programs = programs();
      while (!CORES.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkpoint();
      }
      try (CaseFolder folder = new CaseFolder(temporary, programs, store, key, progress)) {
        files.writeTo(folder.path());
        Readings readings = procedure.follow(folder);
        store.write(key, readings);
        if (keep) {
          store.keepCase(key, folder.path());
        }
        return readings;
      } finally {
        CORES.release();
      }
    } catch (IOException e) {
      throw new SolveException(
          "cannot write or read the OpenFOAM case ("
              + e
              + "); check the space and the permissions there",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  public Path keptCase(CaseFiles files) {
    return store.keptCase(files.fingerprint());
  }

  /** The first folder of the search path that has the right version. */
  private Path programs() throws SolveException, IOException {
    List<String> others = new ArrayList<>();
    for (String entry : searchPath.split(File.pathSeparator)) {
      Path folder = Path.of(entry);
      if (folder.isAbsolute() && Files.isExecutable(folder.resolve("blockMesh"))) {
        String version = version(folder);
        if (version.equals(VERSION)) {
          return folder;
        }
        others.add(
            "the OpenFOAM in "
                + folder
                + " is "
                + (version.isEmpty() ? "of an unknown version" : "version " + version));
      }
    }
    throw new SolveException(
        (others.isEmpty() ? "OpenFOAM is not installed" : others.get(0) + ", which was not tried")
            + "; "
            + REMEDY);
  }

  private static String version(Path folder) throws IOException {
    Process process = command(List.of(folder.resolve("blockMesh").toString(), "-help")).start();
    process.getOutputStream().close();
    Matcher banner =
        BANNER.matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    return banner.find() ? Objects.requireNonNullElse(banner.group(2), banner.group(1)) : "";
  }

  /** A command in a bare environment, since the variables of another OpenFOAM would mislead it. */
  static ProcessBuilder command(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().clear();
    builder
        .environment()
        .putAll(Map.of("WM_PROJECT_DIR", "/usr/share/openfoam", "PATH", "/usr/bin:/bin"));
    return builder;
  }
}
