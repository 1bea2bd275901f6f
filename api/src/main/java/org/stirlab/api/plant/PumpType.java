package org.stirlab.api.plant;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.plugin.PartType;
import org.stirlab.api.plugin.Settings;

/** The extension point for a plant's {@code pump} section. */
@ConsumerType
public interface PumpType extends PartType<Pump> {
  /**
   * What suits it to a flow and a head; by default any {@code displacement} and {@code gear-ratio}.
   */
  default List<Size> sizes(Settings settings) {
    return Size.named(descriptor(), "displacement", "gear-ratio");
  }
}
