package org.stirlab.workbench.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.operations.Refusal;

/** Decides where Save may write. */
final class SavePlace {
  private SavePlace() {}

  /** The path of a name in the folder, unless nothing may be saved under it. */
  static Path of(String name, Path folder, List<Path> pluginFolders) throws InputException {
    if (!name.toLowerCase(Locale.ROOT).matches("[^\\p{Cntrl}\\\\:]*[^/]\\.ya?ml")) {
      throw refusal(name, "is not the name of an engine or plant file; use one such as mine.yaml");
    }
    if (name.toLowerCase(Locale.ROOT).endsWith(".plugin.yaml")) {
      throw refusal(name, "is the name of a plugin; use one such as mine.yaml");
    }
    try {
      Path path = folder.resolve(name).normalize();
      Path parent = requireNonNull(path.getParent());
      requireWithin(name, parent, folder.normalize());
      if (!Files.isDirectory(parent)) {
        throw new InputException(name, "is in a folder that does not exist; create that first");
      }
      Path real = parent.toRealPath();
      requireWithin(name, real, folder.toRealPath());
      for (Path plugins : pluginFolders) {
        if (Files.exists(plugins) && real.startsWith(plugins.toRealPath())) {
          throw refusal(name, "lies in a plugin folder, which holds code; choose another folder");
        }
      }
      // Other programs take their settings from hidden folders.
      for (Path part : folder.toRealPath().relativize(real.resolve(path.getFileName()))) {
        if (part.toString().startsWith(".")) {
          throw refusal(name, "is hidden; choose a name and a folder that start with no dot");
        }
      }
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        throw refusal(name, "is a link or a folder, and not a plain file; choose another name");
      }
      return path;
    } catch (InvalidPathException e) {
      throw refusal(name, "cannot be a file's name here; use plain letters and digits");
    } catch (IOException e) {
      throw OutputFile.failure(folder, e);
    }
  }

  private static void requireWithin(String name, Path path, Path folder) {
    if (!path.startsWith(folder)) {
      throw refusal(name, "lies outside the folder that Stirlab was started in; choose one in it");
    }
  }

  private static Refusal refusal(String name, String reason) {
    return new Refusal(403, name + ": " + reason);
  }
}
