package org.stirlab.api.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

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
}
