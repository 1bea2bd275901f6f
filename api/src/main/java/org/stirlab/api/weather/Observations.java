package org.stirlab.api.weather;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A weather file's rows as it gives them, in SI, with NaN for what is missing. Immutable. */
public final class Observations {
  /** The most rows that a file may hold: a year of minutes, or thirty of half hours. */
  public static final int MOST_ROWS = 530_000;

  /** What a row can hold. */
  public enum Quantity {
    /** W/m². */
    GLOBAL_HORIZONTAL,
    /** W/m². */
    DIRECT_NORMAL,
    /** W/m². */
    DIFFUSE_HORIZONTAL,
    /** K. */
    AIR_TEMPERATURE,
    /** K. */
    DEW_POINT,
    /** From 0 to 1. */
    RELATIVE_HUMIDITY,
    /** m/s. */
    WIND_SPEED,
    /** m of depth, fallen during the row's step. */
    RAIN
  }

  /** What a row's time stamp marks. */
  public enum Stamp {
    START,
    END,
    /** The moment, within the step, at which the values were taken. */
    INSTANT
  }

  private final Site site;
  private final Stamp stamp;
  private final double clockOffset;
  private final OptionalDouble sunOffset;
  private final OptionalDouble otherClock;
  private final boolean sunOffsetInDoubt;
  private final double[] ranges;
  private final double windHeight;
  private final int[] lines;
  private final long[] times;
  private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
  private final List<String> warnings;

  private Observations(Builder builder) {
    site = builder.site;
    stamp = builder.stamp;
    clockOffset = builder.clockOffset;
    sunOffset = builder.sunOffset;
    otherClock = builder.otherClock;
    sunOffsetInDoubt = builder.sunOffsetInDoubt;
    ranges = builder.ranges.clone();
    windHeight = builder.windHeight;
    lines = Arrays.copyOf(builder.lines, builder.size);
    times = Arrays.copyOf(builder.times, builder.size);
    builder.columns.forEach((key, values) -> columns.put(key, Arrays.copyOf(values, builder.size)));
    warnings = List.copyOf(builder.warnings);
  }

  public static Builder builder(Site site, Stamp stamp) {
    return new Builder(site, stamp);
  }

  public Site site() {
    return site;
  }

  public Stamp stamp() {
    return stamp;
  }

  /** The stamps' clock less UTC, in s. */
  public double clockOffset() {
    return clockOffset;
  }

  /** From a stamp to the moment of its irradiance, in s, where the file states that. */
  public OptionalDouble sunOffset() {
    return sunOffset;
  }

  /** Another clock that the stamps may keep, less UTC in s, where the file does not say. */
  public OptionalDouble otherClock() {
    return otherClock;
  }

  /** Whether makers of this format differ in the moment, within a step, of its irradiance. */
  public boolean isSunOffsetInDoubt() {
    return sunOffsetInDoubt;
  }

  /** A day's highest less its lowest air temperature, in K; NaN if the row does not give it. */
  public double temperatureRange(int row) {
    return row < ranges.length ? ranges[row] : Double.NaN;
  }

  /** The anemometer's height, in m. */
  public double windHeight() {
    return windHeight;
  }

  public int size() {
    return lines.length;
  }

  /** The line of the file that a row came from. */
  public int line(int row) {
    return lines[row];
  }

  public LocalDateTime time(int row) {
    return LocalDateTime.ofEpochSecond(times[row], 0, ZoneOffset.UTC);
  }

  /** A copy of one quantity in every row. */
  public double[] column(Quantity quantity) {
    double[] values = columns.get(quantity);
    return values == null ? padded(new double[0], size()) : values.clone();
  }

  public List<String> warnings() {
    return warnings;
  }

  private static double[] padded(double[] values, int length) {
    double[] longer = Arrays.copyOf(values, length);
    Arrays.fill(longer, values.length, length, Double.NaN);
    return longer;
  }

  /** Collects rows: call {@link #row}, then {@link #set} for each value in it. */
  public static final class Builder {
    private final Site site;
    private final Stamp stamp;
    private double clockOffset;
    private OptionalDouble sunOffset = OptionalDouble.empty();
    private OptionalDouble otherClock = OptionalDouble.empty();
    private boolean sunOffsetInDoubt;
    private double[] ranges = new double[0];
    private double windHeight = 10;
    private int size;
    private int[] lines = new int[8784];
    private long[] times = new long[lines.length];
    private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
    private final List<String> warnings = new ArrayList<>();

    private Builder(Site site, Stamp stamp) {
      this.site = site;
      this.stamp = stamp;
      clockOffset = site.utcOffset();
    }

    /** For stamps that are not in the site's standard time: 0 for UTC. */
    public Builder clockOffset(double seconds) {
      clockOffset = seconds;
      return this;
    }

    /** If left out, the sun is taken at mid-step, or at the stamp of an instant. */
    public Builder sunOffset(double seconds) {
      sunOffset = OptionalDouble.of(seconds);
      return this;
    }

    /** Lets the sun choose between the {@link #clockOffset} and this one. */
    public Builder clockMayBe(double seconds) {
      otherClock = OptionalDouble.of(seconds);
      return this;
    }

    /** Lets the sun be moved, within a step, to where it fits the irradiance. */
    public Builder sunOffsetInDoubt() {
      sunOffsetInDoubt = true;
      return this;
    }

    /** If left out, 10 m. */
    public Builder windHeight(double height) {
      windHeight = height;
      return this;
    }

    /**
     * Starts the next row. Hour 24 is midnight of the next day.
     *
     * @throws WeatherException beyond {@link #MOST_ROWS}
     */
    public Builder row(int line, LocalDateTime time) throws WeatherException {
      if (size == MOST_ROWS) {
        throw new WeatherException(
            line, "more than " + MOST_ROWS + " rows; average them to hours, or split the file");
      }
      if (size == lines.length) {
        lines = Arrays.copyOf(lines, Math.min(2 * size, MOST_ROWS));
        times = Arrays.copyOf(times, lines.length);
        columns.replaceAll((quantity, values) -> padded(values, lines.length));
      }
      lines[size] = line;
      times[size++] = time.toEpochSecond(ZoneOffset.UTC);
      return this;
    }

    public Builder set(Quantity quantity, double si) {
      double[] values = columns.get(quantity);
      if (values == null) {
        values = padded(new double[0], lines.length);
        columns.put(quantity, values);
      }
      values[size - 1] = si;
      return this;
    }

    /** For a row of a whole day, whose air temperature is then midway between its extremes. */
    public Builder temperatureRange(double kelvins) {
      if (ranges.length < size) {
        ranges = padded(ranges, lines.length);
      }
      ranges[size - 1] = kelvins;
      return this;
    }

    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    public Observations build() {
      return new Observations(this);
    }
  }
}
