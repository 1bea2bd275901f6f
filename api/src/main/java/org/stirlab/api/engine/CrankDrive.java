package org.stirlab.api.engine;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.plugin.SettingException;

/**
 * A drive that sets every volume from the crank angle, in radians, which grows as the engine runs.
 */
@ConsumerType
public interface CrankDrive extends Drive {
  /**
   * The moving spaces in order from cold to hot, at least one at each end. The exchangers sit
   * between the last cold one and the first hot one.
   */
  List<MovingSpace> spaces();

  /** The displacer, or an alpha engine's hot piston, where the drive knows its size. */
  default Optional<Piston> displacer() {
    return Optional.empty();
  }

  /** The piston that holds the gas in against the crankcase, where the drive knows its size. */
  default Optional<Piston> powerPiston() {
    return Optional.empty();
  }

  /** False where {@link #displacer()} is known to be a hot piston. */
  default boolean hasDisplacer() {
    return true;
  }

  /** A power cylinder that is a space of its own. */
  default Optional<MovingSpace> powerSpace() {
    return spaces().stream().filter(space -> space.name().equals("power")).findFirst();
  }

  /** Whether each piston has another cycle behind it, in place of a crankcase. */
  default boolean isDoubleActing() {
    return false;
  }

  /**
   * This drive as one of so many like cycles on a shaft, for a drive whose motion follows their
   * number.
   *
   * @throws SettingException if it cannot serve that many; the key is from the file's root
   */
  default CrankDrive amongCylinders(int cylinders) throws SettingException {
    return this;
  }
}
