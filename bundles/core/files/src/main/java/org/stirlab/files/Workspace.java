package org.stirlab.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of one job, reads each once, and remembers them, so that results can name their
 * inputs and no output replaces one. Thread-safe.
 */
public final class Workspace {
  /** Holds ten years of half-hourly weather, and leaves room to work in a 256 MB heap. */
  public static final int LARGEST_FILE = 40 << 20;

  private static final String EXAMPLE_SUFFIX = ".yaml";

  private final @Nullable Path folder;
  private final Path examples;
  private final boolean confined;
  private final Map<String, Source> read = new LinkedHashMap<>();
  private final Map<String, byte[]> supplied = new HashMap<>();

  private Workspace(@Nullable Path folder, Path examples, boolean confined) {
    this.folder = folder;
    this.examples = examples;
    this.confined = confined;
  }

  /** Relative names start at the folder. */
  public static Workspace at(Path folder, Path examples) {
    return new Workspace(folder.toAbsolutePath(), examples, false);
  }

  /** Reads nothing outside the folder but the examples. */
  public static Workspace confinedTo(Path folder, Path examples) {
    return new Workspace(folder.toAbsolutePath(), examples, true);
  }

  /** Reads nothing but another workspace's {@link #contents()}. */
  public static Workspace of(Map<String, byte[]> contents) {
    Workspace workspace = new Workspace(null, Path.of(""), true);
    contents.forEach(workspace::supply);
    return workspace;
  }

  /** A workspace in the same place and with the same uploads, which has read nothing yet. */
  public synchronized Workspace fresh() {
    Workspace fresh = new Workspace(folder, examples, confined);
    fresh.supplied.putAll(supplied);
    return fresh;
  }

  /** Where relative names start; empty if it reads nothing from disk. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Lets a name stand for content that is not on disk, such as an upload. */
  public synchronized void supply(String name, byte[] content) {
    supplied.put(name, content);
  }

  /** The examples' names. */
  public List<String> examples() {
    String[] files = examples.toFile().list();
    return Arrays.stream(files == null ? new String[0] : files)
        .filter(name -> name.endsWith(EXAMPLE_SUFFIX) && !name.startsWith("."))
        .map(name -> name.substring(0, name.length() - EXAMPLE_SUFFIX.length()))
        .sorted()
        .toList();
  }

  /** Opens a path or, failing that, an example. */
  public Source open(String name) throws InputException {
    return open(name, Source.of("", ""));
  }

  /** Opens a path relative to the file that names it or, failing that, an example. */
  public synchronized Source open(String name, Source from) throws InputException {
    String address = address(name, from);
    Source source = read.get(address);
    if (source == null) {
      byte[] content = supplied.getOrDefault(address, supplied.get(name));
      source =
          content != null ? new Source(name, address, null, content) : load(name, address, from);
      read.put(address, source);
    }
    return source;
  }

  static String address(String name, Source from) {
    return from.address().isEmpty() ? name : from.address() + "\n" + name;
  }

  /** Text in place of a file, which may have been deleted. Paths in it start where the file was. */
  public Source edited(String name, String text) throws InputException {
    try {
      return open(name).edited(text);
    } catch (InputException e) {
      if (folder == null || name.indexOf(0) >= 0) {
        throw e;
      }
      Path path = folder.resolve(name);
      if (Files.exists(path) || !path.normalize().startsWith(folder.normalize())) {
        throw e;
      }
      return new Source(name, name, path, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private Source load(String name, String address, Source from) throws InputException {
    if (folder == null) {
      throw new InputException(name, "was not sent with the job");
    }
    try {
      Path path = locate(name, from.path().map(Path::getParent).orElse(folder), folder);
      try (InputStream stream = Files.newInputStream(path)) {
        byte[] bytes = Files.size(path) > LARGEST_FILE ? null : stream.readNBytes(LARGEST_FILE + 1);
        if (bytes == null || bytes.length > LARGEST_FILE) {
          throw new InputException(
              name,
              "is larger than the limit of "
                  + (LARGEST_FILE >> 20)
                  + " MB; split it or thin it out");
        }
        return new Source(name, address, path, bytes);
      }
    } catch (AccessDeniedException e) {
      throw new InputException(name, "may not be read; check its permissions");
    } catch (IOException | InvalidPathException e) {
      throw new InputException(name, "cannot be read: " + e.getMessage());
    }
  }

  private Path locate(String name, Path start, Path root) throws InputException, IOException {
    Path path = start.resolve(name);
    if (confined && !isWithin(path, root) && !isWithin(path, examples)) {
      throw new InputException(
          name, "lies outside the folder that Stirlab was started in; copy it there");
    }
    if (Files.exists(path) && !Files.isDirectory(path)) {
      return path;
    }
    if (name.matches("[\\w-][\\w.-]*")) {
      String lower = name.toLowerCase(Locale.ROOT);
      for (Path example :
          List.of(examples.resolve(lower + EXAMPLE_SUFFIX), examples.resolve(lower))) {
        if (Files.isRegularFile(example)) {
          return example;
        }
      }
    }
    if (Files.isDirectory(path)) {
      throw new InputException(name, "is a folder; name a file in it");
    }
    throw new InputException(
        name,
        name.matches("[\\w-]+")
            ? "no such file or example; " + Spelling.suggest(name, examples())
            : "no such file; check the path, which starts at " + start.normalize());
  }

  /** Follows links, which could otherwise lead out. */
  private static boolean isWithin(Path path, Path root) throws IOException {
    if (!Files.exists(root)) {
      return false;
    }
    return Files.exists(path)
        ? path.toRealPath().startsWith(root.toRealPath())
        : path.normalize().startsWith(root.normalize());
  }

  boolean isExample(Path path) {
    return path.startsWith(examples);
  }

  /** Every input read so far, in order. */
  public synchronized List<Source> inputs() {
    return List.copyOf(read.values());
  }

  /** Every input read so far, in the form that {@link #of} takes. */
  public synchronized Map<String, byte[]> contents() {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    read.forEach((address, source) -> contents.put(address, source.bytes().clone()));
    return contents;
  }
}
