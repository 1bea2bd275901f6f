package org.stirlab.gasnetwork;

import org.stirlab.numerics.GasTable;

/** How the gas's density and energy follow its pressure and temperature, in SI. Immutable. */
interface GasLaw {
  /** What a cubic metre of gas holds at one state, and the slopes of that. */
  final class Content {
    double mass;
    double massByPressure;
    double massByTemperature;
    double energy;
    double energyByPressure;
    double energyByTemperature;
  }

  double specificVolume(double pressure, double temperature);

  double enthalpy(double pressure, double temperature);

  void fill(Content content, double pressure, double temperature);

  /**
   * Gives a state the pressures and temperatures that go with its new masses and energies.
   *
   * @param pressureChange with the temperature's, the step's linear estimate of them
   */
  void close(State state, double[] pressureChange, double[] temperatureChange);

  /** {@code p V = m R T}, with constant specific heats. */
  final class Ideal implements GasLaw {
    private final GasTable gas;
    private final double perConstant;
    private final double energyPerWork;

    Ideal(GasTable gas) {
      this.gas = gas;
      perConstant = 1 / gas.constant();
      energyPerWork = 1 / (gas.gamma() - 1);
    }

    @Override
    public double specificVolume(double pressure, double temperature) {
      return gas.constant() * temperature / pressure;
    }

    @Override
    public double enthalpy(double pressure, double temperature) {
      return gas.isobaric() * temperature;
    }

    @Override
    public void fill(Content content, double pressure, double temperature) {
      double perTemperature = 1 / temperature;
      content.massByPressure = perTemperature * perConstant;
      content.mass = content.massByPressure * pressure;
      content.massByTemperature = -content.mass * perTemperature;
      content.energy = energyPerWork * pressure;
      content.energyByPressure = energyPerWork;
      content.energyByTemperature = 0;
    }

    @Override
    public void close(State state, double[] pressureChange, double[] temperatureChange) {
      state.derivePressures();
    }
  }
}
