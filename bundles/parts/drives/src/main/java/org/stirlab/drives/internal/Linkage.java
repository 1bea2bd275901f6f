package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;

/** The drive that every type in this bundle creates. */
record Linkage(
    List<MovingSpace> spaces,
    Optional<Piston> displacer,
    Optional<Piston> powerPiston,
    boolean hasDisplacer,
    Function<Scene, Optional<Sketch>> sketcher)
    implements CrankDrive {
  /** The chain of a gamma engine, whose power cylinder lies beyond the space at its end. */
  static List<MovingSpace> chain(Space compression, Space expansion, Space power) {
    return power.end() == End.COLD
        ? List.of(power, compression, expansion)
        : List.of(compression, expansion, power);
  }

  @Override
  public Optional<Sketch> sketch(Scene scene) {
    return sketcher.apply(scene);
  }
}
