package org.stirlab.composer;

import java.util.List;
import java.util.Optional;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/**
 * The source, its back-up and the thermal store, during one run.
 *
 * <p>The store is one lump, stepped by the implicit Euler method: what it gives up in falling to a
 * temperature adds to what the sources offer at that temperature. The wall draws on it through a
 * throttle, so that a surplus warms the store above the wall.
 *
 * <p>A source is shut off while the wall is hotter than it can stand, so it limits no other.
 */
final class Supply {
  /** A plant's sources and its store, whose heat capacity is zero if there is none. */
  record Design(
      HeatSource source,
      Optional<HeatSource> backup,
      double backupBelow,
      double heatCapacity,
      double conductance) {
    double highestTemperature() {
      return Math.max(
          source.highestTemperature(), backup.map(HeatSource::highestTemperature).orElse(0.0));
    }
  }

  /** In K. */
  private static final double STAGNATION_TOLERANCE = 0.01;

  private final Design design;
  private final double step;
  private final double wallLimit;
  private final List<HeatSource> alone;
  private final List<HeatSource> backed;
  private List<HeatSource> active;
  private Conditions weather;
  private double storeTemperature;

  /** The last temperature asked of the sources, and what each offered there. */
  private double askedAt = Double.NaN;

  private final double[] offers = new double[2];

  /**
   * @param wallLimit the hottest wall that the engine and any source allow; infinite without an
   *     engine
   */
  Supply(Design design, Weather year, double wallLimit, double storeTemperature) {
    this.design = design;
    this.wallLimit = wallLimit;
    step = year.step();
    alone = List.of(design.source());
    backed = design.backup().map(backup -> List.of(design.source(), backup)).orElse(alone);
    active = alone;
    weather = year.steps().get(0);
    this.storeTemperature = Math.min(wallLimit, storeTemperature);
  }

  /**
   * @param fill the share of the tank that is full
   */
  void begin(Conditions now, double fill) {
    weather = now;
    active = fill < design.backupBelow() ? backed : alone;
    askedAt = Double.NaN;
  }

  Conditions weather() {
    return weather;
  }

  boolean hasStore() {
    return design.heatCapacity() > 0;
  }

  double storeTemperature() {
    return storeTemperature;
  }

  /** The hottest that the wall may be in this step. */
  double hottest() {
    double reach =
        active.size() > 1 ? design.highestTemperature() : design.source().highestTemperature();
    return Math.min(wallLimit, hasStore() ? Math.max(reach, storeTemperature) : reach);
  }

  /** How hot a wall gets that takes no heat, from a temperature at which some is on offer. */
  double stagnation(double cool) throws SolveException {
    double beyond = hottest();
    double reached = offer(beyond) > 0 ? beyond : cool;
    while (beyond - reached > STAGNATION_TOLERANCE) {
      double middle = (reached + beyond) / 2;
      if (offer(middle) > 0) {
        reached = middle;
      } else {
        beyond = middle;
      }
    }
    return reached;
  }

  /** The power to be had at this temperature throughout the step, in W. */
  double offer(double temperature) throws SolveException {
    return ask(temperature) - storeLoss(temperature) - storeGain(temperature);
  }

  private double ask(double temperature) throws SolveException {
    double total = 0;
    for (int i = 0; i < active.size(); i++) {
      if (temperature != askedAt) {
        HeatSource source = active.get(i);
        offers[i] =
            temperature > source.highestTemperature()
                ? 0
                : Math.max(0, finite("heat", source.heat(weather, temperature)));
      }
      total += offers[i];
    }
    askedAt = temperature;
    return total;
  }

  private double storeLoss(double temperature) {
    return design.conductance() * (temperature - weather.airTemperature());
  }

  private double storeGain(double temperature) {
    return design.heatCapacity() * (temperature - storeTemperature) / step;
  }

  /** Ends the step, in a share of which the plant ran, and books where the sources' energy went. */
  void end(Duty duty, double share, Ledger ledger) throws SolveException {
    double air = weather.airTemperature();
    double hottest = hottest();
    EnginePoint engine = duty.engine();
    if (!hasStore()) {
      // A source at rest is rated at the hottest wall, which is where its wall would go.
      double idle =
          Double.isFinite(wallLimit)
              ? Math.min(hottest, design.source().highestTemperature())
              : air;
      book(
          engine == null ? idle : Math.min(hottest, engine.hot()),
          duty.intake(),
          share,
          duty.limited(),
          ledger);
      return;
    }
    double draw = duty.intake() * share;
    double coolest = engine == null ? Math.min(air, storeTemperature) : engine.hot();
    double atHottest = offer(hottest) - draw;
    double temperature =
        atHottest >= 0 || coolest >= hottest
            ? hottest
            : Root.between(
                trial -> offer(trial) - draw,
                coolest,
                offer(coolest) - draw,
                hottest,
                atHottest,
                1e-11 * Math.abs(atHottest));
    ledger.add(Account.STORE_LOSS, storeLoss(temperature) * step);
    ledger.add(Account.STORE_CHANGE, storeGain(temperature) * step);
    book(temperature, draw + storeLoss(temperature) + storeGain(temperature), 1, true, ledger);
    storeTemperature = temperature;
  }

  /** The source gives first, and the back-up the rest. */
  private void book(double temperature, double taken, double share, boolean limited, Ledger ledger)
      throws SolveException {
    ask(temperature);
    double wanted = Math.max(0, taken);
    for (int i = 0; i < backed.size(); i++) {
      HeatSource source = backed.get(i);
      double offer = i < active.size() ? offers[i] : 0;
      // Unless a limit binds, all that was offered is booked, so that a poor root shows.
      double given = limited ? Math.min(offer, wanted) : offer;
      wanted -= given;
      double sun = finite("sunlight", source.sunlight(weather));
      double fuel =
          given > 0 ? share * finite("fuel", source.fuel(weather, temperature, given)) : 0;
      double used = share * given;
      // A waste stream has no aperture, and a wall below the air's temperature gains from the air.
      if (used > (1 + Laws.TOLERANCE) * (sun + fuel)
          && source.area() > 0
          && temperature >= weather.airTemperature()) {
        throw new SolveException(
            "the heat source breaks the first law: it gives "
                + Units.format(used, Dimension.POWER)
                + " from "
                + Units.format(sun + fuel, Dimension.POWER)
                + " of sunlight and fuel at "
                + weather.start());
      }
      double unused = Math.max(0, Math.min(offer, sun) - used);
      ledger.add(Account.SOLAR_ENERGY, sun * step);
      ledger.add(Account.FUEL_ENERGY, fuel * step);
      ledger.add(Account.UNUSED_ENERGY, unused * step);
      ledger.add(Account.SOURCE_LOSS, Math.max(0, sun + fuel - used - unused) * step);
      ledger.add(Account.FREE_ENERGY, Math.max(0, used - sun - fuel) * step);
    }
  }

  private double finite(String what, double power) throws SolveException {
    if (!Double.isFinite(power)) {
      throw new SolveException(
          "the heat source's " + what + " is " + power + " at " + weather.start());
    }
    return power;
  }
}
