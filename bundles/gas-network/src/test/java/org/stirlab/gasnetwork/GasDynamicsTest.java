package org.stirlab.gasnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.plugin.Progress;
import org.stirlab.numerics.ReynoldsTable;
import org.stirlab.testing.Examples;

/** The gas solver alone, against acoustics and against another program. */
class GasDynamicsTest {
  /** Two adiabatic cylinders and three uniform exchangers. */
  private static Circuit chain(Engine engine, int cells) throws Exception {
    Circuit circuit =
        new Circuit(engine, new Physics(true, false, false, false, ChamberFilm.LAMINAR, false));
    List<Part.Cylinder> ends =
        ((CrankDrive) engine.drive())
            .spaces().stream()
                .map(
                    space ->
                        new Part.Cylinder(space.name(), List.of(space), 0, 0, 0, Lining.ADIABATIC))
                .toList();
    circuit.add(ends.get(0));
    circuit.add(channel(engine.cooler(), cells, Lining.uniform(Circuit.COOLANT)));
    circuit.addRegenerator(
        channel(engine.regenerator(), cells, Lining.matrix(Circuit.COOLANT, Circuit.SOURCE)));
    circuit.add(channel(engine.heater(), cells, Lining.uniform(Circuit.SOURCE)));
    circuit.add(ends.get(1));
    circuit.setPowerCylinder(ends.get(0), Optional.empty(), "seal.gap");
    return circuit;
  }

  private static Part.Channel channel(HeatExchanger exchanger, int cells, Lining lining) {
    return Part.Channel.whole(
        "part", exchanger.passage().orElseThrow(), exchanger.volume(), cells, lining);
  }

  private static Options options(int steps, boolean explicit) {
    OptionalDouble none = OptionalDouble.empty();
    return new Options(
        "test",
        Options.Mode.PERIODIC,
        steps,
        explicit ? Optional.of(new Options.Explicit(none)) : Optional.empty(),
        1e-4,
        400,
        0,
        new Options.Water(none, 0),
        new Options.Experiment(0, false, none, none, none));
  }

  /** Kornhauser and Smith's Nusselt number is 235.5 at a Péclet number of 6348. */
  @Test
  void cylinderWallsFollowKornhauserAndSmith() {
    assertThat(ChamberFilm.KORNHAUSER_SMITH.coefficient(1, 0.25, 2 * 6348))
        .isCloseTo(235.5, withinPercentage(0.1));
  }

  /** A tube closed at both ends rings at c/2L. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClosedTubeRingsAtItsAcousticFrequency(boolean explicit) throws Exception {
    Gas helium = Examples.engine("gpu-3").engine().gas();
    HeatExchanger third = new IdealExchanger(1e-4, 0.3, 0);
    CrankDrive caps = () -> List.of(new Cap(End.COLD), new Cap(End.HOT));
    Engine tube =
        Engine.builder()
            .gas(helium)
            .drive(caps)
            .cooler(third)
            .regenerator(third)
            .heater(third)
            .build();
    Grid grid = new Grid(chain(tube, 9));
    Machine machine =
        new Machine(
            grid,
            new Surroundings(grid, 300, 300),
            buffers -> new CrankMotion(grid, 1),
            Optional.empty());
    Options options = options(200, explicit);
    Scheme scheme =
        explicit ? new ExplicitScheme(machine, options) : new ImplicitScheme(machine, options);
    State start = scheme.state();
    machine.motion.place(start);
    Arrays.fill(start.wall, 300);
    Arrays.fill(start.temperature, 300);
    Arrays.setAll(start.pressure, cell -> 1e5 + 10 * Math.cos(Math.PI * (cell - 0.5) / 27));
    start.deriveMasses(machine.surroundings.law);

    double period = 2 * 0.9 / Math.sqrt(helium.gamma() * helium.gasConstant() * 300);
    List<Double> falls = new ArrayList<>();
    while (scheme.state().time < 10 * period) {
      boolean above = scheme.state().pressure[1] > 1e5;
      scheme.advance(scheme.stepFor(period));
      if (above && scheme.state().pressure[1] <= 1e5) {
        falls.add(scheme.state().time);
      }
    }
    assertThat(falls).hasSize(10);
    assertThat((falls.get(9) - falls.get(0)) / 9).isCloseTo(period, withinPercentage(0.5));
  }

  /**
   * With perfect exchangers the model must give the ideal adiabatic cycle of Urieli's SEA program.
   */
  @Test
  void perfectExchangersGiveTheAdiabaticCycle() throws Exception {
    Engine ross = Examples.engine("ross-d90").engine();
    // That program assumes a linear profile, which a perfect regenerator need not take. So all but
    // 1 cm³ of its 35.974 cm³ moves to the cooler, as the volume that holds the same gas there.
    double moved = 34.974e-6 * 300 * Math.log(923.0 / 300) / (923 - 300);
    Engine ideal =
        Engine.builder()
            .gas(ross.gas())
            .drive(ross.drive())
            .cooler(new IdealExchanger(33.023e-6 + moved, 1e-2, 1e5))
            .regenerator(new IdealExchanger(1e-6, 1e-2, 1e6))
            .heater(new IdealExchanger(28.397e-6, 1e-2, 1e5))
            .build();
    Cycle cycle =
        GasNetwork.solver(chain(ideal, 27), options(360, false))
            .solve(OperatingPoint.atGasMass(923, 300, 2.53308e-4).withSpeed(50), Progress.NONE);
    assertThat(cycle.brakePower()).isCloseTo(161.089, withinPercentage(0.5));
    assertThat(cycle.value("efficiency").orElseThrow()).isCloseTo(0.6276, within(0.005));
    assertThat(cycle.value("pressure-mean").orElseThrow())
        .isCloseTo(194_565, withinPercentage(0.2));
  }

  @Test
  void theTableFollowsTheCorrelations() throws Exception {
    Passage screens =
        Examples.engine("stellenbosch-fpse").engine().regenerator().passage().orElseThrow();
    ReynoldsTable table = new ReynoldsTable(screens, 0.7);
    double[] row = new double[ReynoldsTable.COLUMNS];
    for (double reynolds = 0.3; reynolds < 1e6; reynolds *= 1.37) {
      table.read(reynolds, row);
      assertThat(row[ReynoldsTable.FRICTION] / reynolds)
          .isCloseTo(screens.frictionFactor(reynolds), withinPercentage(0.1));
      assertThat(row[ReynoldsTable.NUSSELT])
          .isCloseTo(screens.nusselt(reynolds, 0.7), withinPercentage(0.1));
    }
  }

  private record Cap(End end) implements MovingSpace {
    @Override
    public String name() {
      return "cap";
    }

    @Override
    public double volume(double angle) {
      return 1e-7;
    }

    @Override
    public OptionalDouble bore() {
      return OptionalDouble.empty();
    }
  }
}
