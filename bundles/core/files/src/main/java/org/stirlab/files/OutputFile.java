package org.stirlab.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
  private final Path path;

  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  /** Writes a binary file's content. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream stream) throws IOException;
  }

  private OutputFile(Path path) {
    this.path = path;
  }

  /** Checks the place at once, so that no long computation ends with nowhere to go. */
  public static OutputFile at(Path path, List<Source> inputs) throws InputException {
    try {
      for (Source input : inputs) {
        if (input.path().isPresent()
            && Files.exists(path)
            && Files.isSameFile(path, input.path().get())) {
          throw new InputException(
              path.toString(), "is an input of this run, and would be lost; choose another name");
        }
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a folder; add a file name");
    }
    Path folder = requireNonNull(path.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          path.toString(),
          "cannot be written, since there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new InputException(
          path.toString(), "may not be written; check the permissions, or choose another place");
    }
    return new OutputFile(path);
  }

  /** Makes a folder for several outputs, unless it is there. */
  public static void makeFolder(Path folder) throws InputException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          folder.toString(), "is a file; name a folder, for a file for each candidate");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  public Path path() {
    return path;
  }

  public void write(String text) throws InputException {
    write(writer -> writer.write(text));
  }

  public void write(Content content) throws InputException {
    writeBytes(
        stream -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  public void writeBytes(Bytes content) throws InputException {
    try {
      // A device or a pipe cannot be replaced by a rename.
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        writeTo(path, content);
        return;
      }
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft =
          target.resolveSibling(
              "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
      try {
        // A leftover of this name could be a link to somewhere else.
        Files.deleteIfExists(draft);
        Files.createFile(draft);
        keepPermissions(target, draft);
        writeTo(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Before the draft has any content, which may be private. */
  private static void keepPermissions(Path target, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      try {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      } catch (FileSystemException e) {
        // A memory stick's file system, say, gives every file the same permissions.
      }
    }
  }

  private static void writeTo(Path file, Bytes content) throws IOException {
    try (OutputStream stream = Files.newOutputStream(file)) {
      content.writeTo(stream);
    }
  }

  /** Words a failed write, such as on a full disk. */
  public static InputException failure(Path path, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException(
        path.toString(),
        "could not be written (" + reason + "); free some space, or choose another place");
  }
}
