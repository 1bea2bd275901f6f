package org.stirlab.freepiston.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.engine.Sinusoid;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * Free pistons made to follow a measured motion, as a crank would move them. That tests a model's
 * gas apart from its masses and springs.
 */
record ImposedMotion(
    List<MovingSpace> spaces,
    Optional<Piston> displacer,
    Optional<Piston> powerPiston,
    FreePistonDrive hardware,
    double lead)
    implements CrankDrive {
  private static final Parameter PISTON = amplitude("piston");
  private static final Parameter DISPLACER = amplitude("displacer");
  private static final Parameter PHASE =
      Parameter.quantity(
              "motion.phase", Dimension.ANGLE, "The displacer's lead in an imposed motion")
          .optional()
          .suchAs("60 deg");

  static final List<Parameter> PARAMETERS = List.of(PISTON, DISPLACER, PHASE);

  private static Parameter amplitude(String body) {
    return Parameter.quantity(
            "motion." + body + "-amplitude",
            Dimension.LENGTH,
            "Half the "
                + body
                + "'s stroke in an imposed motion, whose frequency is operating.speed")
        .above(0)
        .optional();
  }

  /** The drive itself, unless the settings impose a motion on it. */
  static Drive on(FreePistonDrive drive, double pistonBore, Settings settings)
      throws SettingException {
    if (PARAMETERS.stream().noneMatch(settings::has)) {
      return drive;
    }
    String owner = "an imposed motion";
    double piston = Machines.needed(settings, PISTON, owner);
    double displacer = Machines.needed(settings, DISPLACER, owner);
    double lead = Machines.needed(settings, PHASE, owner);
    double face = drive.displacer().area();
    double underside = (face - drive.rodArea()) * displacer;
    double sweep = drive.piston().area() * piston;
    Sinusoid expansion = new Sinusoid(drive.expansionVolume(), -face * displacer, 0);
    Sinusoid compression =
        new Sinusoid(
            drive.compressionVolume(), underside - sweep * Math.cos(lead), -sweep * Math.sin(lead));
    for (Sinusoid space : List.of(expansion, compression)) {
      if (space.amplitude() > space.mean()) {
        throw new SettingException(
            "motion", "sweeps more than its space holds; check that these are half the strokes");
      }
    }
    double bore = Math.sqrt(4 * face / Math.PI);
    return new ImposedMotion(
        List.of(
            new Space("compression", End.COLD, compression, OptionalDouble.of(bore)),
            new Space("expansion", End.HOT, expansion, OptionalDouble.of(bore))),
        Optional.of(Piston.of(bore, 2 * displacer)),
        Optional.of(Piston.of(pistonBore, 2 * piston)),
        drive,
        lead);
  }

  @Override
  public Optional<Sketch> sketch(Scene scene) {
    return Optional.of(
        new FreePistonSketch(hardware, scene)
            .draw(
                -displacer.orElseThrow().stroke() / 2 * Math.cos(scene.angle()),
                -powerPiston.orElseThrow().stroke() / 2 * Math.cos(scene.angle() - lead)));
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "The motion is imposed, so the drive's masses, springs, drag, stops, load and motor are not used.");
  }

  private record Space(String name, End end, Sinusoid wave, OptionalDouble bore)
      implements MovingSpace {
    @Override
    public double volume(double angle) {
      return Math.max(0, wave.at(angle));
    }

    @Override
    public double volumeSlope(double angle) {
      return wave.slope(angle);
    }

    @Override
    public Optional<Sinusoid> sinusoid() {
      return Optional.of(wave);
    }
  }
}
