package org.stirlab.studies.design;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service of the feature "matlab": writes a grid as a MAT-file. */
@ProviderType
public interface GridWriter {
  String FEATURE = "matlab";

  /**
   * One axis, or one result.
   *
   * @param values all {@code Double}s in SI, or all text; a result's have the first axis fastest
   */
  record Variable(String name, String unit, List<Object> values) {}

  void write(
      List<Variable> axes, List<Variable> results, List<String> warnings, OutputStream stream)
      throws IOException;
}
