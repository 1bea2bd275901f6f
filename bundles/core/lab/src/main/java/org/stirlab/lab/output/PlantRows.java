package org.stirlab.lab.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.composer.PlantSize;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;

/** The order in which tables and pages show a plant's results: key figures first, ledgers last. */
public final class PlantRows {
  /** The blocks of a table, in order. */
  public enum Block {
    KEY_FIGURES,
    SIZES,
    RUNNING,
    WATER_LEDGER,
    ENERGY_LEDGER
  }

  private static final List<String> KEY_FIGURES =
      Stream.of(
              PlantKeys.WATER_COST,
              PlantKeys.DEMAND_MET,
              PlantKeys.SHORT_DAYS,
              PlantKeys.WATER_PUMPED,
              PlantKeys.CAPITAL_COST,
              PlantKeys.YEARLY_COST,
              PlantKeys.DIESEL_WATER_COST,
              PlantKeys.PAYBACK)
          .map(ResultKey::name)
          .toList();

  private static final List<String> INPUTS =
      Stream.of(PlantKeys.SOLAR_ENERGY, PlantKeys.FUEL_ENERGY, PlantKeys.FREE_ENERGY)
          .map(ResultKey::name)
          .toList();

  /** Leaves the values within a ledger in the order in which they came. */
  public static final Comparator<Value> ORDER =
      Comparator.comparing(PlantRows::block)
          .thenComparingInt(value -> KEY_FIGURES.indexOf(value.name()))
          .thenComparing(value -> !INPUTS.contains(value.name()))
          .thenComparingInt(value -> PlantSize.SECTIONS.indexOf(value.name().split("\\.")[0]));

  private PlantRows() {}

  public static Block block(Value value) {
    if (KEY_FIGURES.contains(value.name())) {
      return Block.KEY_FIGURES;
    }
    if (value.name().contains(".")) {
      return Block.SIZES;
    }
    if (value.dimension().sameAs(Dimension.VOLUME)) {
      return Block.WATER_LEDGER;
    }
    return value.dimension().sameAs(Dimension.ENERGY) ? Block.ENERGY_LEDGER : Block.RUNNING;
  }

  /** A result's values as a table lists them, with a plant's sizes if they are wanted. */
  public static List<Value> of(Result result, boolean withSizes) {
    List<Value> values = result.findings().values();
    return result.isOk() && result.run().job().subject() instanceof PlantSubject plant
        ? Stream.concat(values.stream(), withSizes ? plant.sizes().stream() : Stream.empty())
            .sorted(ORDER)
            .toList()
        : values;
  }
}
