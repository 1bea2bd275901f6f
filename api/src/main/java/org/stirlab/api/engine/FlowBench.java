package org.stirlab.api.engine;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Value;

/**
 * The service that finds an exchanger's friction and heat transfer in steady flow from its
 * geometry. Its numbers are defined as a {@link Passage}'s are. Thread-safe.
 */
@ProviderType
public interface FlowBench {
  /** The geometries that it takes, each with its keys. */
  List<Descriptor> geometries();

  /**
   * @param geometry the id of one of the {@link #geometries()}
   * @throws SettingException if sizes that are valid one by one do not fit together
   */
  Sample mount(String geometry, Settings settings) throws SettingException;

  /** One geometry on the bench. */
  @ProviderType
  interface Sample {
    /** What an engine file needs beside the table, such as the hydraulic diameter. */
    List<Value> sizes();

    /** A sentence on how far to trust its numbers at these Reynolds numbers, for each doubt. */
    List<String> caveats(double[] reynolds);

    /**
     * @param refinement multiplies the cells in each direction
     */
    Reading measure(double reynolds, double prandtl, double refinement, Progress progress)
        throws SolveException;
  }

  /**
   * The developed flow at one Reynolds number.
   *
   * @param frictionFactor Darcy's
   * @param development the larger share by which either differs from its value further upstream
   */
  record Reading(double frictionFactor, double nusselt, double development) {}
}
