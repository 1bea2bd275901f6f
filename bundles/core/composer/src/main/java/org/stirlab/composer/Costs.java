package org.stirlab.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;

/**
 * The cost of a cubic metre. Each item's price is spread over its own life as an annuity, {@code
 * price × i / (1 − (1 + i)^−life)}, which is the same as replacing it for ever.
 */
final class Costs {
  static final double YEAR = 365 * 86_400;

  /** A plant that has not paid back in this many years never does. */
  private static final int HORIZON = 50;

  /** The years that the cumulative cost is given for. */
  private static final int YEARS_SHOWN = 25;

  private static final Pattern ENGINE_WORD = Pattern.compile("(?i)\\b(engines?|stirling)\\b");

  private static final Dimension YEARS = Dimension.TIME.shownIn("yr");
  private static final Dimension YEARLY = Dimension.of("cost per year", "USD/s", "USD/yr");
  private static final Dimension ENERGY_PRICE = Dimension.of("price of energy", "USD/J", "USD/kWh");

  private static final Dimension PER_WATT = Dimension.of("price per power", "USD/W", "USD/kW");
  private static final Parameter LIFE =
      Parameter.quantity("life", YEARS, "Until it is replaced")
          .atLeast(YEAR / 12)
          .byDefault(20 * YEAR);

  private static final Parameter NAME = Parameter.text("name", "What it is");
  private static final Parameter PRICE = price("price", Dimension.MONEY, "Whatever its size");
  private static final Parameter PER_AREA =
      price(
          "per-area",
          Dimension.of("price per area", "USD/m2", "USD/m2"),
          "Of the source's aperture");
  private static final Parameter PER_POWER = price("per-power", PER_WATT, "Of the source's rating");
  private static final Parameter PER_ENGINE_POWER =
      price("per-engine-power", PER_WATT, "Of the engine's design-power");
  private static final Parameter PER_PUMP_POWER =
      price("per-pump-power", PER_WATT, "Of the pump's pump-rating");
  private static final Parameter PER_VOLUME =
      price("per-volume", PlantKeys.WATER_COST.dimension(), "Of the tank");
  private static final Parameter PER_LENGTH =
      price("per-length", Dimension.of("price per length", "USD/m", "USD/m"), "Of the pipe");
  private static final Parameter DIAMETER =
      Parameter.quantity(
              "diameter",
              Dimension.LENGTH,
              "At which per-length holds; it then grows with the square of the pipe's")
          .above(0)
          .suchAs("32 mm")
          .optional();
  private static final Parameter UPKEEP_SHARE =
      Parameter.quantity(
              "upkeep-share", Dimension.FRACTION, "More upkeep each year, as a share of the price")
          .atLeast(0)
          .atMost(1)
          .byDefault(0);
  private static final Parameter UPKEEP = price("upkeep", YEARLY, "Repairs and labour");
  private static final Parameter SHARED =
      Parameter.flag("shared", "Whether a diesel pump needs it too").byDefault(false);
  private static final Parameter DISCOUNT_RATE =
      Parameter.quantity("costs.discount-rate", Dimension.FRACTION, "A year, above inflation")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.08);
  private static final Parameter FUEL_PRICE =
      price("costs.fuel-price", ENERGY_PRICE, "Of this plant's fuel or electricity");
  private static final Parameter DIESEL_PRICE =
      Parameter.quantity(
              "costs.diesel.price", Dimension.MONEY, "Of a diesel pump, to pay back against")
          .atLeast(0)
          .atMost(1e12)
          .optional();
  private static final Parameter DIESEL_LIFE =
      Parameter.quantity("costs.diesel.life", YEARS, "Of that pump")
          .atLeast(YEAR / 12)
          .byDefault(10 * YEAR);
  private static final Parameter DIESEL_UPKEEP =
      price("costs.diesel.upkeep", YEARLY, "Of that pump");
  private static final Parameter DIESEL_FUEL_PRICE =
      price("costs.diesel.fuel-price", ENERGY_PRICE, "A litre of diesel holds 10 kWh");
  private static final Parameter DIESEL_EFFICIENCY =
      Parameter.quantity("costs.diesel.efficiency", Dimension.FRACTION, "From fuel to water")
          .atLeast(0.001)
          .atMost(1)
          .byDefault(0.12);
  static final Parameter ITEMS =
      Parameter.rows(
              "costs.items",
              "What is bought",
              NAME,
              PRICE,
              PER_AREA,
              PER_POWER,
              PER_ENGINE_POWER,
              PER_PUMP_POWER,
              PER_VOLUME,
              PER_LENGTH,
              DIAMETER,
              LIFE,
              UPKEEP,
              UPKEEP_SHARE,
              SHARED)
          .optional();

  static final List<Parameter> PARAMETERS =
      List.of(
          ITEMS,
          DISCOUNT_RATE,
          FUEL_PRICE,
          DIESEL_PRICE,
          DIESEL_LIFE,
          DIESEL_UPKEEP,
          DIESEL_FUEL_PRICE,
          DIESEL_EFFICIENCY);

  /** Life is in years, and upkeep per year. */
  private record Item(double price, double life, double upkeep, boolean shared) {}

  /** What prices are multiplied by, besides the pipe; powers are in W. */
  record Scope(HeatSource source, double enginePower, double pumpPower, double tankVolume) {}

  private final List<Item> items = new ArrayList<>();
  private final List<Value> ofEngine;
  private final List<String> unpriced = new ArrayList<>();
  private final double rate;
  private final double fuelPrice;
  private final Optional<Item> diesel;

  /** For each joule that the water gets. */
  private final double dieselPrice;

  Costs(Settings settings, Scope scope) {
    rate = settings.quantity(DISCOUNT_RATE);
    double enginePrice = 0;
    double engineYearly = 0;
    for (Settings row : settings.rows(ITEMS)) {
      double price = price(row, settings, scope);
      double life = row.quantity(LIFE) / YEAR;
      double upkeep = row.quantity(UPKEEP_SHARE) * price;
      items.add(new Item(price, life, row.quantity(UPKEEP) * YEAR + upkeep, row.flag(SHARED)));
      if (row.quantity(PER_ENGINE_POWER) > 0 || ENGINE_WORD.matcher(row.text(NAME)).find()) {
        enginePrice += price;
        engineYearly += yearly(new Item(price, life, upkeep, false));
      }
    }
    ofEngine =
        enginePrice == 0
            ? List.of()
            : List.of(
                PlantKeys.ENGINE_COST.at(enginePrice),
                PlantKeys.ENGINE_YEARLY_COST.at(engineYearly));
    fuelPrice = settings.quantity(FUEL_PRICE);
    diesel =
        settings.has(DIESEL_PRICE)
            ? Optional.of(
                new Item(
                    settings.quantity(DIESEL_PRICE),
                    settings.quantity(DIESEL_LIFE) / YEAR,
                    settings.quantity(DIESEL_UPKEEP) * YEAR,
                    false))
            : Optional.empty();
    dieselPrice = settings.quantity(DIESEL_FUEL_PRICE) / settings.quantity(DIESEL_EFFICIENCY);
  }

  private static Parameter price(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help).atLeast(0).atMost(1e12).byDefault(0);
  }

  private double price(Settings row, Settings plant, Scope scope) {
    String key = ITEMS.name() + "." + (items.size() + 1);
    double bore = plant.quantity(PlantParameters.PIPE_DIAMETER);
    // At one pressure rating the wall thickens with the bore, so a pipe's mass goes with its
    // square.
    double mass = Math.pow(bore / row.optionalQuantity(DIAMETER).orElse(bore), 2);
    if (row.has(DIAMETER) && row.quantity(PER_LENGTH) == 0) {
      unpriced.add(
          Plant.UNPRICED + "%s.diameter, since that item has no per-length.".formatted(key));
    }
    return row.quantity(PRICE)
        + sized(row, key, PER_AREA, scope.source().area())
        + sized(row, key, PER_POWER, scope.source().rating())
        + sized(row, key, PER_ENGINE_POWER, scope.enginePower())
        + row.quantity(PER_PUMP_POWER) * scope.pumpPower()
        + row.quantity(PER_VOLUME) * scope.tankVolume()
        + row.quantity(PER_LENGTH) * mass * plant.quantity(PlantParameters.PIPE_LENGTH);
  }

  /** The price of the items that are priced by the engine's power or named for it, if any are. */
  List<Value> ofEngine() {
    return ofEngine;
  }

  private double sized(Settings row, String key, Parameter price, double size) {
    if (row.quantity(price) > 0 && size == 0) {
      unpriced.add(
          Plant.UNPRICED
              + "%s.%s, since this plant has no such size; give it a price."
                  .formatted(key, price.name()));
    }
    return row.quantity(price) * size;
  }

  /** Adds the costs of a run that lasted so many seconds. */
  void report(Ledger totals, double duration, List<Value> values, List<String> warnings) {
    double years = duration / YEAR;
    double fuel = fuel(totals) / years;
    double delivered = totals.get(Account.WATER_DELIVERED) / years;
    double yearly = fuel + items.stream().mapToDouble(this::yearly).sum();
    warnings.addAll(unpriced);
    if (totals.get(Account.FUEL_ENERGY) > 0 && fuelPrice == 0) {
      warnings.add(Plant.UNPRICED + "the fuel, which is counted as free; give costs.fuel-price.");
    }
    if (Math.abs(years - Math.rint(years)) > 0.02 || years < 0.5) {
      warnings.add("The weather is not whole years, so the costs take it as typical of a year.");
    }
    double pumped = totals.get(Account.WATER_PUMPED);
    if (delivered > 0 && pumped > 0) {
      values.add(PlantKeys.WATER_COST.at(yearly / delivered));
      diesel.ifPresent(
          set -> {
            double burnt = dieselFuel(totals) / years;
            double shared = items.stream().filter(Item::shared).mapToDouble(this::yearly).sum();
            values.add(PlantKeys.DIESEL_WATER_COST.at((shared + yearly(set) + burnt) / delivered));
            payback(set, burnt - fuel)
                .ifPresentOrElse(
                    time -> values.add(PlantKeys.PAYBACK.at(time * YEAR)),
                    () ->
                        warnings.add("At these prices the plant never pays back against diesel."));
          });
    }
    values.add(PlantKeys.CAPITAL_COST.at(items.stream().mapToDouble(Item::price).sum()));
    values.add(PlantKeys.YEARLY_COST.at(yearly));
  }

  private double fuel(Ledger totals) {
    return totals.get(Account.FUEL_ENERGY) * fuelPrice;
  }

  /** A diesel pump lifts the same water, but none to spill. */
  private double dieselFuel(Ledger totals) {
    double useful = 1 - totals.get(Account.WATER_SPILLED) / totals.get(Account.WATER_PUMPED);
    return totals.get(Account.HYDRAULIC_ENERGY) * useful * dieselPrice;
  }

  /** The present value of all that is spent up to each year, and of what a diesel pump would. */
  Trace spending(Ledger totals, double duration) {
    double years = duration / YEAR;
    Trace.Builder trace =
        Trace.builder("spending")
            .column(
                "year",
                Dimension.NUMBER,
                IntStream.rangeClosed(0, YEARS_SHOWN).asDoubleStream().toArray())
            .column("cost", Dimension.MONEY, cumulative(items, fuel(totals) / years));
    if (diesel.isPresent() && totals.get(Account.WATER_PUMPED) > 0) {
      List<Item> needed =
          Stream.concat(items.stream().filter(Item::shared), diesel.stream()).toList();
      trace.column("diesel-cost", Dimension.MONEY, cumulative(needed, dieselFuel(totals) / years));
    }
    return trace.build();
  }

  private double[] cumulative(List<Item> bought, double yearlyFuel) {
    double[] spent = new double[YEARS_SHOWN + 1];
    spent[0] = bought.stream().mapToDouble(Item::price).sum();
    for (int year = 1; year <= YEARS_SHOWN; year++) {
      double paid = yearlyFuel;
      for (Item item : bought) {
        // What wears out at the very end would serve only later years.
        paid += item.upkeep + (year < YEARS_SHOWN ? replaced(item, year) : 0);
      }
      spent[year] = spent[year - 1] + paid * Math.pow(1 + rate, -year);
    }
    return spent;
  }

  private double yearly(Item item) {
    double annuity = rate == 0 ? 1 / item.life : rate / -Math.expm1(-item.life * Math.log1p(rate));
    return item.price * annuity + item.upkeep;
  }

  /** The years until the discounted savings over diesel first repay the extra outlay. */
  private OptionalDouble payback(Item set, double fuelSaved) {
    List<Item> own = items.stream().filter(item -> !item.shared).toList();
    double saving = fuelSaved + set.upkeep - own.stream().mapToDouble(Item::upkeep).sum();
    double owed = own.stream().mapToDouble(Item::price).sum() - set.price;
    if (owed <= 0) {
      // A cheap plant that costs more to run starts ahead, and still does not pay.
      boolean cheaper = own.stream().mapToDouble(this::yearly).sum() <= yearly(set) + fuelSaved;
      return cheaper ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    for (int year = 1; year <= HORIZON; year++) {
      double discount = Math.pow(1 + rate, -year);
      if (owed <= saving * discount) {
        return OptionalDouble.of(year - 1 + owed / (saving * discount));
      }
      owed -= (saving + replaced(set, year)) * discount;
      for (Item item : own) {
        owed += replaced(item, year) * discount;
      }
      if (owed <= 0) {
        return OptionalDouble.of(year);
      }
    }
    return OptionalDouble.empty();
  }

  private static double replaced(Item item, int year) {
    return item.price
        * (Math.floor(year / item.life + 1e-9) - Math.floor((year - 1) / item.life + 1e-9));
  }
}
