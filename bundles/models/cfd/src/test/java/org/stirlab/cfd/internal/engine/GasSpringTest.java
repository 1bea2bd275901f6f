package org.stirlab.cfd.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.cfd.internal.engine.Surface.Part;
import org.stirlab.cfd.internal.engine.Vessel.Side;
import org.stirlab.cfd.internal.foam.CaseFiles;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.cfd.internal.foam.Span;

/** The moving mesh and the solver's settings, on a closed cylinder that has exact answers. */
class GasSpringTest {
  private static final Fluid AIR = new Fluid(287.05, 720, 1.458e-6, 110.4);
  private static final double GAMMA = AIR.isobaricHeat() / AIR.isochoricHeat();
  private static final double RADIUS = 0.025;
  private static final double LENGTH = 0.05;
  private static final double SPEED = 2.06;
  private static final double PRESSURE = 101_325;
  private static final double TEMPERATURE = 300;
  private static final int LAST = Settling.FEWEST_CYCLES;

  @TempDir Path cache;

  @BeforeEach
  void needsOpenFoam() {
    assumeTrue(OpenFoam.caching(cache).isUsable(), "OpenFOAM is not installed");
  }

  private History run(double amplitude, String wall, int cells) throws SolveException {
    Zone gas =
        new Zone(
            "gas",
            angle -> LENGTH + amplitude * Math.sin(angle),
            List.of(new Span(0, RADIUS, cells, 0.05)),
            Span.fineAtEnds(0, 1, cells, 20));
    Vessel vessel =
        new Vessel(
            List.of(gas),
            face ->
                new Surface("wall" + face.side(), Part.SIDE_WALL, face.side() == Side.UPPER, wall));
    MovingCase setup = new MovingCase(vessel, AIR, SPEED, PRESSURE, TEMPERATURE, 96, LAST);
    return new History(
        setup,
        OpenFoam.caching(cache)
            .solve(
                setup.files(),
                false,
                Progress.NONE,
                new Settling(setup, history -> 0, Progress.NONE)));
  }

  @Test
  void theLossIsWithinOnePercentOfTheExactSeries() throws SolveException {
    double amplitude = 0.001;
    History history = run(amplitude, CaseFiles.fixed(TEMPERATURE), 14);
    assertThat(-history.work(LAST)).isCloseTo(exactLoss(amplitude / LENGTH), withinPercentage(1));
    assertThat(history.massDrift()).isLessThan(1e-6);
  }

  @Test
  void anAdiabaticCompressionOfThreeToOneFollowsPoissonsLaw() throws SolveException {
    History history = run(LENGTH / 2, CaseFiles.NO_GRADIENT, 4);
    for (int step = 1; step <= history.setup().steps(); step++) {
      assertThat(history.pressure(step))
          .isCloseTo(
              PRESSURE * Math.pow(history.volume(0) / history.volume(step), GAMMA),
              withinPercentage(0.2));
    }
  }

  /**
   * The linear theory for a finite cylinder: {@code π p V ε² Im[1/(1 − F (γ − 1)/γ)]}, where F sums
   * {@code iω/(iω + α λ²)} over the modes of conduction, each by its share of a uniform field.
   */
  private static double exactLoss(double strain) {
    double diffusivity =
        AIR.conductivity(TEMPERATURE)
            * AIR.gasConstant()
            * TEMPERATURE
            / (PRESSURE * AIR.isobaricHeat());
    double real = 0;
    double imaginary = 0;
    for (int radial = 1; radial <= 1500; radial++) {
      // McMahon's expansion of the zeros of the Bessel function J0.
      double beta = (radial - 0.25) * Math.PI;
      double zero = radial == 1 ? 2.404826 : beta + 1 / (8 * beta) - 31 / (384 * Math.pow(beta, 3));
      for (int axial = 1; axial < 3000; axial += 2) {
        double wave = axial * Math.PI;
        double share = 32 / (zero * zero * wave * wave);
        double rate =
            diffusivity
                * (Math.pow(zero / RADIUS, 2) + Math.pow(wave / LENGTH, 2))
                / (2 * Math.PI * SPEED);
        real += share / (1 + rate * rate);
        imaginary += share * rate / (1 + rate * rate);
      }
    }
    double factor = (GAMMA - 1) / GAMMA;
    double lag =
        factor * imaginary / (Math.pow(1 - factor * real, 2) + Math.pow(factor * imaginary, 2));
    return Math.PI * PRESSURE * Math.PI * RADIUS * RADIUS * LENGTH * strain * strain * lag;
  }
}
