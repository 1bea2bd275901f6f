package org.stirlab.gasnetwork;

import java.util.Optional;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.engine.Oscillator;

/**
 * The free displacer and piston as two degrees of freedom, indexed as in {@link State}. Immutable.
 */
final class Bodies {
  final FreePistonDrive drive;
  final double[] mass;
  final double[] travel;
  final double[] spring;
  final double[] drag;

  /** {@code area[space][body]}: the growth of a working space with a body's position. */
  final double[][] area;

  /** The working spaces with both bodies centred. */
  final double[] centredVolume;

  /** {@code backArea[buffer][body]}: the shrinking of a gas spring with a body's position. */
  final double[][] backArea;

  Bodies(FreePistonDrive drive, Grid grid) {
    this.drive = drive;
    Oscillator displacer = drive.displacer();
    Oscillator piston = drive.piston();
    mass = new double[] {displacer.mass(), piston.mass()};
    travel = new double[] {displacer.travel(), piston.travel()};
    spring = new double[] {displacer.stiffness(), piston.stiffness()};
    drag = new double[] {displacer.drag(), piston.drag()};
    area =
        new double[][] {{drive.rodArea() - displacer.area(), piston.area()}, {displacer.area(), 0}};
    centredVolume =
        new double[] {
          drive.compressionVolume() - grid.cylinders.get(State.COLD).withheld(),
          drive.expansionVolume() - grid.cylinders.get(State.HOT).withheld()
        };
    backArea =
        drive.displacerSpringVolume().isPresent()
            ? new double[][] {{0, piston.area()}, {drive.rodArea(), 0}}
            : new double[][] {{drive.rodArea(), piston.area()}};
  }

  /** The motor, if it stays on. */
  Optional<Motor> drivingMotor() {
    return drive.motor().filter(motor -> motor.duration().isEmpty());
  }
}
