package org.stirlab.conformance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Load;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Oscillator;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.engine.Transport;

/** An invented alpha engine of 60 cm³ on air, built from the API alone. */
final class Specimen {
  static final double SPEED = 15;
  static final OperatingPoint WITHOUT_SPEED = OperatingPoint.atMeanPressure(900, 300, 5e5);
  static final OperatingPoint POINT = WITHOUT_SPEED.withSpeed(SPEED);

  private static final double BORE = 0.05;
  private static final double AREA = Math.PI * BORE * BORE / 4;
  private static final double SWEPT = 60e-6;

  private Specimen() {}

  /** With everything that a model may ask for. */
  static Engine engine() {
    return detailed().drive(new Alpha(OptionalDouble.of(BORE))).build();
  }

  /** Its operating point has no speed. */
  static Engine withFreePistons() {
    return detailed()
        .drive(
            new FreePistons(
                Oscillator.of(0.2, AREA, 0.015).withSpring(2e4).withDrag(5),
                Oscillator.of(2, AREA, 0.015).withSpring(2e4),
                AREA / 20,
                SWEPT,
                SWEPT,
                100 * SWEPT,
                Load.damper(500)))
        .build();
  }

  private static Engine.Builder detailed() {
    return Engine.builder()
        .gas(new Air(Optional.of(new PowerLaws())))
        .cooler(new Channels(15e-6, 0.06, 1e-3, Optional.empty()))
        .regenerator(new Channels(25e-6, 0.03, 0.15e-3, Optional.of(new Steel(35, 0.02))))
        .heater(new Channels(20e-6, 0.1, 1.5e-3, Optional.empty()))
        .displacerGap(Gap.of(0.4e-3, 0.06))
        .sealGap(Gap.of(10e-6, 0.03))
        .wallConductance(0.1);
  }

  /** Known by its volumes alone. */
  static Engine bare() {
    return volumesOnly().drive(new Alpha(OptionalDouble.empty())).build();
  }

  static Engine withUnknownDrive() {
    return volumesOnly().drive(new Drive() {}).build();
  }

  private static Engine.Builder volumesOnly() {
    return Engine.builder()
        .gas(new Air(Optional.empty()))
        .cooler(() -> 15e-6)
        .regenerator(() -> 25e-6)
        .heater(() -> 20e-6);
  }

  private record Air(Optional<Transport> transport) implements Gas {
    @Override
    public double gasConstant() {
      return 287;
    }

    @Override
    public double gamma() {
      return 1.4;
    }
  }

  private record PowerLaws() implements Transport {
    @Override
    public double viscosity(double temperature) {
      return 1.85e-5 * Math.pow(temperature / 300, 0.7);
    }

    @Override
    public double conductivity(double temperature) {
      return viscosity(temperature) * 1004.5 / prandtl(temperature);
    }

    @Override
    public double prandtl(double temperature) {
      return 0.7;
    }
  }

  private record Alpha(OptionalDouble bore) implements CrankDrive {
    @Override
    public List<MovingSpace> spaces() {
      return List.of(
          new Cylinder("compression", End.COLD, Math.PI / 2, bore),
          new Cylinder("expansion", End.HOT, 0, bore));
    }

    @Override
    public Optional<Piston> displacer() {
      return powerPiston();
    }

    @Override
    public Optional<Piston> powerPiston() {
      return bore.isPresent() ? Optional.of(Piston.of(BORE, SWEPT / AREA)) : Optional.empty();
    }
  }

  private record FreePistons(
      Oscillator displacer,
      Oscillator piston,
      double rodArea,
      double expansionVolume,
      double compressionVolume,
      double backVolume,
      Load load)
      implements FreePistonDrive {}

  private record Cylinder(String name, End end, double lag, OptionalDouble bore)
      implements MovingSpace {
    @Override
    public double volume(double angle) {
      return 8e-6 + SWEPT / 2 * (1 - Math.cos(angle - lag));
    }
  }

  private record Steel(double heatCapacity, double axialConductance) implements Matrix {}

  /** Smooth blends of the laminar and turbulent laws for tubes. */
  private record Channels(
      double volume, double length, double hydraulicDiameter, Optional<Matrix> matrix)
      implements HeatExchanger, Passage {
    @Override
    public Optional<Passage> passage() {
      return Optional.of(this);
    }

    @Override
    public double flowArea() {
      return volume / length;
    }

    @Override
    public double wettedArea() {
      return 4 * volume / hydraulicDiameter;
    }

    @Override
    public double frictionFactor(double reynolds) {
      return 64 / reynolds + 0.02;
    }

    @Override
    public double nusselt(double reynolds, double prandtl) {
      return 3.66 + 0.023 * Math.pow(reynolds, 0.8) * Math.cbrt(prandtl);
    }
  }
}
