package org.stirlab.api.plant;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.plugin.PartType;
import org.stirlab.api.plugin.Settings;

/** The extension point for a plant's {@code source} and its back-up. */
@ConsumerType
public interface HeatSourceType extends PartType<HeatSource> {
  /** What its output grows with; by default its {@code area} or {@code power}. */
  default List<Size> sizes(Settings settings) {
    return Size.named(descriptor(), "area", "power");
  }
}
