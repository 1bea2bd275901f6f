package org.stirlab.files;

import java.nio.file.Path;

/** An engine or plant file whose place is still open. */
public interface DocumentText {
  /** Its text, with paths that start at this folder. */
  String from(Path folder) throws InputException;
}
