package org.stirlab.api.plant;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.plugin.PartType;
import org.stirlab.api.plugin.Settings;

/** The extension point for a plant's {@code tank} section. */
@ConsumerType
public interface TankType extends PartType<Tank> {
  /** What its capacity grows with; by default its {@code volume}. */
  default List<Size> sizes(Settings settings) {
    return Size.named(descriptor(), "volume");
  }
}
