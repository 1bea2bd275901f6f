package org.stirlab.lab;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Source;

/**
 * The service of the feature "plugins": the files in the plugin folders, as providers. Thread-safe.
 */
@ProviderType
public interface Plugins {
  String FEATURE = "plugins";

  /** How the location of a plugin's bundle starts. */
  String LOCATION = "plugin:";

  /**
   * One file of a plugin folder.
   *
   * @param providers what it adds to the catalog; empty if it did not load
   * @param problem in plain words why it did not load; otherwise empty
   */
  record Entry(Path file, List<Installed> providers, String problem) {}

  /** Brings what is loaded in line with these folders, as they are now. */
  void load(List<Path> folders);

  /**
   * A model or source that is no file, but a function of a client. It joins no catalog by itself.
   *
   * @param description as in an external plugin's file, without the command
   */
  Installed function(Source description, OutsideProgram program) throws InputException;

  /** From now on, follows changes in the folders. */
  void watch();

  List<Path> folders();

  List<Entry> entries();

  /** Changes whenever {@link #entries()} does. */
  long generation();
}
