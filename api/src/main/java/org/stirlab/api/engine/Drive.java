package org.stirlab.api.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;

/**
 * What moves the pistons: a {@link CrankDrive}, whose speed is an input, or a free-piston drive,
 * whose motion is a result. Immutable and thread-safe.
 */
@ConsumerType
public interface Drive {
  /** A sentence that goes with every result, such as which of its keys it does not use. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /**
   * The drive in section, for the workbench and the report. Without one, its gas spaces are drawn
   * as boxes. It is asked for at many angles or, for free pistons, at the centre and with each at
   * an end stop; between those, points move in straight lines. So every scene of one engine must
   * give the same shapes in the same order, with only their points changed.
   */
  default Optional<Sketch> sketch(Scene scene) {
    return Optional.empty();
  }
}
