package org.stirlab.weather.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;

/**
 * Makes hourly weather that has given monthly means. The days of a month take evenly spaced
 * quantiles of the spread of {@link Clearness}, in the order of a seeded autoregressive series, so
 * that cloud comes in spells and the mean is kept whatever the seed.
 */
final class Generator {
  private static final int FIRST_YEAR = 2001;
  private static final int HOURS = 24;
  private static final double CLEAREST_MONTH = 0.85;
  private static final double DAY_TO_DAY_CORRELATION = 0.3;
  private static final double HOUR_TO_HOUR_CORRELATION = 0.55;
  private static final double WIND_CORRELATION = 0.9;

  /** The clearest sky scatters the rest. */
  private static final double MOST_BEAM = 0.92;

  private static final double WARMEST_HOUR = 14.5;

  private final Draft draft;
  private final Random random;

  private Generator(Draft draft, long seed) {
    this.draft = draft;
    // The algorithm of Random is specified, so a seed gives the same year on every JVM.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static Weather generate(Site site, List<Month> months, int years, long seed)
      throws SettingException {
    LocalDate first = LocalDate.of(FIRST_YEAR, 1, 1);
    int size = (int) (first.plusYears(years).toEpochDay() - first.toEpochDay()) * HOURS;
    Draft draft = new Draft(site, Draft.HOUR, size);
    for (int i = 0; i < size; i++) {
      draft.starts[i] = first.toEpochDay() * Draft.DAY + (long) i * Draft.HOUR;
      draft.suns[i] = Sun.at(site, draft.starts[i] + Draft.HOUR / 2 - (long) site.utcOffset());
    }
    double noon = Math.IEEEremainder(site.utcOffset() / Draft.HOUR - site.longitude() / 15, 24);
    if (Math.abs(noon) > 3.5) {
      draft.warnings.add(
          "The clock is "
              + Numbers.format(Math.abs(noon), 2)
              + " h from the sun; check the signs of weather.longitude and weather.utc-offset (east is positive).");
    }
    Generator generator = new Generator(draft, seed);
    int start = 0;
    for (int month = 0; month < 12 * years; month++) {
      int days = first.plusMonths(month).lengthOfMonth();
      generator.month(months.get(month % 12), month % 12 + 1, start, days);
      start += days * HOURS;
    }
    generator.warnIfLacking(
        months,
        month -> month.direct().isEmpty(),
        "direct-normal, so the beam is estimated by Erbs's correlation");
    generator.warnIfLacking(
        months,
        month -> Double.isNaN(month.dewPoint()),
        "dew-point, so ET0 comes from Hargreaves's equation");
    generator.warnIfLacking(
        months,
        month -> month.wind().isEmpty(),
        "wind-speed, so 2 m/s at a height of 2 m is assumed");
    return draft.finish();
  }

  private void warnIfLacking(List<Month> months, Predicate<Month> lacks, String what) {
    if (months.stream().anyMatch(lacks)) {
      draft.warnings.add("The monthly means lack " + what + ".");
    }
  }

  private void month(Month means, int number, int start, int days) throws SettingException {
    int end = start + days * HOURS;
    double outside = IntStream.range(start, end).mapToDouble(this::outside).sum();
    double wanted = means.global() * (end - start);
    // Polar twilight gives a little light with no sun above the horizon.
    if (wanted > CLEAREST_MONTH * outside + 2.0 * (end - start)) {
      throw new SettingException(
          WeatherKeys.MONTHS.name() + "." + number + "." + Month.GLOBAL.name(),
          "is more than a cloudless month gives at this latitude, about %s; check both"
              .formatted(Units.format(0.8 * outside / (end - start), Month.DAILY_LIGHT)));
    }
    double mean = outside > 0 ? Math.min(CLEAREST_MONTH, wanted / outside) : 0;
    double[] clearness = dailyClearness(mean, days);
    for (int day = 0; day < days; day++) {
      light(start + day * HOURS, clearness[day]);
      air(start + day * HOURS, means, mean > 0 ? clearness[day] / mean : 1);
    }
    scale(
        draft.column(Quantity.GLOBAL_HORIZONTAL),
        start,
        end,
        wanted,
        i -> 0.95 * perez(draft.suns[i]) * outside(i));
    split(means, number, start, end);
    wind(means.wind().orElse(Evapotranspiration.USUAL_WIND), start, end);
  }

  private double outside(int index) {
    Sun sun = draft.suns[index];
    return sun.isUp() ? sun.beamOnGround(Conditions.extraterrestrial(draft.dayOfYear(index))) : 0;
  }

  private double[] dailyClearness(double mean, int days) {
    double[] series = autoregressive(days, DAY_TO_DAY_CORRELATION);
    Clearness spread = new Clearness(mean, draft.site);
    double[] clearness = new double[days];
    for (int day = 0; day < days; day++) {
      double own = series[day];
      long rank = Arrays.stream(series).filter(other -> other < own).count();
      clearness[day] = spread.quantile((rank + 0.5) / days);
    }
    return clearness;
  }

  private double[] autoregressive(int size, double correlation) {
    double[] series = new double[size];
    series[0] = random.nextGaussian();
    for (int i = 1; i < size; i++) {
      series[i] =
          correlation * series[i - 1]
              + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
    return series;
  }

  /** Hours vary most on half-clear days, and are a little darker when the sun is low. */
  private void light(int start, double clearness) {
    double[] global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    double[] noise = autoregressive(HOURS, HOUR_TO_HOUR_CORRELATION);
    double spread = 0.16 * Math.sin(Math.PI * Math.min(1, clearness / 0.85));
    double total = 0;
    for (int i = start; i < start + HOURS; i++) {
      double low = perez(draft.suns[i]);
      global[i] = outside(i) * low * Math.max(0.02, clearness + spread * noise[i - start]);
      total += clearness * outside(i);
    }
    scale(global, start, start + HOURS, total, i -> 0.86 * perez(draft.suns[i]) * outside(i));
  }

  /** Perez's fall of clearness with the air mass, from 1 with the sun overhead. */
  private static double perez(Sun sun) {
    return 1.031 * Math.exp(-1.4 / (0.9 + 9.4 * Math.max(0, sun.cosZenith()))) + 0.1;
  }

  /** Scales values to a total, none above its ceiling; returns the total reached. */
  private static double scale(
      double[] values, int start, int end, double total, IntToDoubleFunction ceiling) {
    double[] ceilings = IntStream.range(start, end).mapToDouble(ceiling).toArray();
    double sum = Arrays.stream(values, start, end).sum();
    for (int pass = 0; pass < 50 && sum > 0 && (pass == 0 || sum < 0.9999 * total); pass++) {
      double factor = total / sum;
      sum = 0;
      for (int i = start; i < end; i++) {
        values[i] = Math.min(values[i] * factor, ceilings[i - start]);
        sum += values[i];
      }
    }
    return sum;
  }

  private void split(Month means, int number, int start, int end) {
    double[] global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    double[] direct = draft.column(Quantity.DIRECT_NORMAL);
    for (int i = start; i < end; i++) {
      direct[i] = global[i] > 0 ? draft.suns[i].splitBeam(global[i], draft.dayOfYear(i)) : 0;
    }
    if (means.direct().isPresent()) {
      double wanted = means.direct().getAsDouble() * (end - start);
      double reached = matchBeam(wanted, start, end);
      if (reached < 0.95 * wanted && start < 365 * HOURS) {
        draft.warnings.add(
            "Month %s has more direct-normal light than its global allows, and gets %s of it."
                .formatted(number, Units.format(reached / wanted, Dimension.FRACTION)));
      }
    }
    for (int i = start; i < end; i++) {
      draft.column(Quantity.DIFFUSE_HORIZONTAL)[i] =
          global[i] - draft.suns[i].beamOnGround(direct[i]);
    }
  }

  /**
   * Brings the beam to a total, and returns the total reached. Beam that Erbs's split lacks is
   * taken from the diffuse light: scaling it up would make the clear hours brighter than a clear
   * sky.
   */
  private double matchBeam(double wanted, int start, int end) {
    double[] global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    double[] direct = draft.column(Quantity.DIRECT_NORMAL);
    IntToDoubleFunction most = i -> draft.suns[i].directNormal(MOST_BEAM * global[i], 1);
    double split = Arrays.stream(direct, start, end).sum();
    double room = IntStream.range(start, end).mapToDouble(most).sum() - split;
    if (wanted <= split || room <= 0) {
      return scale(direct, start, end, wanted, most);
    }
    double share = Math.min(1, (wanted - split) / room);
    for (int i = start; i < end; i++) {
      direct[i] += share * (most.applyAsDouble(i) - direct[i]);
    }
    return split + share * room;
  }

  /** Clear days swing more in temperature. */
  private void air(int start, Month means, double brightness) {
    double range = means.range() * (1 + brightness) / 2;
    double mean = means.air();
    double dewPoint = means.dewPoint();
    for (int hour = 0; hour < HOURS; hour++) {
      double air = mean + range / 2 * warmth(hour);
      draft.column(Quantity.AIR_TEMPERATURE)[start + hour] = air;
      draft.column(Quantity.DEW_POINT)[start + hour] = Math.min(air, dewPoint);
    }
  }

  /** From −1 in the coldest hour of the day to 1 in the warmest. */
  static double warmth(int hour) {
    return Math.cos(2 * Math.PI * (hour + 0.5 - WARMEST_HOUR) / HOURS);
  }

  /** Two Gaussian components give Rayleigh's spread of speeds; afternoons are windier. */
  private void wind(double mean, int start, int end) {
    double[] wind = draft.column(Quantity.WIND_SPEED);
    double[] east = autoregressive(end - start, WIND_CORRELATION);
    double[] north = autoregressive(end - start, WIND_CORRELATION);
    for (int i = 0; i < east.length; i++) {
      wind[start + i] = Math.hypot(east[i], north[i]) * (1 + 0.3 * warmth(i % HOURS));
    }
    scale(wind, start, end, mean * east.length, i -> Double.POSITIVE_INFINITY);
  }
}
