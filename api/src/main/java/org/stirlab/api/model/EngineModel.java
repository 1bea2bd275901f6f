package org.stirlab.api.model;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.plugin.Settings;

/**
 * The extension point for engine models. Stirlab calls {@link #prepare} once for an engine, then
 * the solver at any number of operating points, from any number of threads.
 */
@ConsumerType
public interface EngineModel extends Provider {
  /**
   * Precomputes what depends on geometry alone.
   *
   * @param settings the model's section under {@code models} in the engine file
   * @throws NotApplicableException if the engine lacks something that the model needs; see {@link
   *     Needs}
   */
  Solver prepare(Engine engine, Settings settings) throws NotApplicableException;

  /**
   * The optional features of an engine that it takes into account. Stirlab names any others in the
   * result, or skips the model where leaving one out would make the answer meaningless.
   */
  default Set<Feature> reads() {
    return Feature.FIRST_RELEASE;
  }

  /** As {@link #reads()}, for a model whose settings change that. */
  default Set<Feature> reads(Settings settings) {
    return reads();
  }

  /** Empty for a model that does not say. */
  default Optional<Fidelity> fidelity() {
    return Optional.empty();
  }

  /** Whether a point takes so long that the model runs only when it is named. */
  default boolean isSlow() {
    return false;
  }
}
