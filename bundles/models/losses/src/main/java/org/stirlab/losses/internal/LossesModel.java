package org.stirlab.losses.internal;

import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.numerics.VolumeTable;
import org.stirlab.numerics.losses.CommonLosses;

/** The adiabatic cycle with named losses, each of which can be switched off. */
@Component
public final class LossesModel implements EngineModel {
  static final Parameter TEMPERATURE_DROP =
      Parameter.flag(
              "temperature-drop",
              "The difference between wall, or coolant, and gas in the heater and the cooler")
          .byDefault(true);
  static final Parameter REGENERATOR =
      Parameter.flag("regenerator", "Heat that the regenerator lets through").byDefault(true);
  static final Parameter HYSTERESIS =
      Parameter.flag("hysteresis", "Heat exchange with the cylinders' walls as the pressure swings")
          .byDefault(true);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("losses", "Adiabatic cycle with losses")
          .summary(
              "The adiabatic cycle between the gas's own temperatures, less each named loss: a fast model of a real engine.")
          .reference("Urieli and Berchowitz, Stirling Cycle Engine Analysis (1984)")
          .parameter(TEMPERATURE_DROP)
          .parameter(REGENERATOR)
          .parameter(HYSTERESIS)
          .parameters(CommonLosses.SWITCHES)
          .parameter(VolumeTable.STEPS)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<Fidelity> fidelity() {
    return Optional.of(Fidelity.SECOND_ORDER);
  }

  @Override
  public Set<Feature> reads() {
    return CommonLosses.features(true);
  }

  @Override
  public Set<Feature> reads(Settings settings) {
    return CommonLosses.features(settings.flag(TEMPERATURE_DROP));
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    return new LossesSolver(engine, settings);
  }
}
