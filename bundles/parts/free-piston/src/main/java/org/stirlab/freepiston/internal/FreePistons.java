package org.stirlab.freepiston.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Load;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.engine.Oscillator;

/** The drive as an engine file gives it. */
record FreePistons(
    Oscillator displacer,
    Oscillator piston,
    double rodArea,
    double expansionVolume,
    double compressionVolume,
    double backVolume,
    OptionalDouble displacerSpringVolume,
    double gravity,
    Load load,
    Optional<Motor> motor)
    implements FreePistonDrive {
  @Override
  public Optional<Sketch> sketch(Scene scene) {
    return Optional.of(
        new FreePistonSketch(this, scene).draw(scene.displacerPosition(), scene.pistonPosition()));
  }
}
