package org.stirlab.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.units.Dimension;

/** Columns of equal length. The first is the abscissa, such as the crank angle or the time. */
public final class Trace {
  /**
   * One period, first point not repeated: {@code angle}, {@code volume} (all the working gas) and
   * {@code pressure}, then any others, such as {@code expansion-temperature}.
   */
  public static final String CYCLE = "cycle";

  /** A run through time, starting with the column {@code time}. */
  public static final String HISTORY = "history";

  /**
   * The gas path from the cold end to the hot: the mean {@code volume} of gas passed, then
   * temperatures there.
   */
  public static final String PATH = "path";

  /** One turn of a shaft: {@code angle}, then the {@code torque} of all its cylinders. */
  public static final String SHAFT = "shaft";

  public static final ResultKey ANGLE = ResultKey.of("angle", Dimension.ANGLE);
  public static final ResultKey VOLUME = ResultKey.of("volume", Dimension.VOLUME);
  public static final ResultKey PRESSURE = ResultKey.of("pressure", Dimension.PRESSURE);
  public static final ResultKey TIME = ResultKey.of("time", Dimension.TIME);

  private final String name;
  private final List<Series> columns;

  private Trace(String name, List<Series> columns) {
    this.name = name;
    this.columns = List.copyOf(columns);
  }

  public static Builder builder(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  public List<Series> columns() {
    return columns;
  }

  public Optional<Series> column(String columnName) {
    return columns.stream().filter(column -> column.name().equals(columnName)).findFirst();
  }

  public Optional<Series> column(ResultKey key) {
    return column(key.name());
  }

  /** The number of rows. */
  public int size() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** Collects a trace's columns. */
  public static final class Builder {
    private final String name;
    private final List<Series> columns = new ArrayList<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Copies the values, which must be finite and as many as in the other columns. */
    public Builder column(String columnName, Dimension dimension, double[] values) {
      if (!columns.isEmpty() && columns.get(0).size() != values.length) {
        throw new IllegalArgumentException(
            columnName + " differs in length from the other columns of " + name);
      }
      columns.add(new Series(columnName, dimension, values));
      return this;
    }

    public Builder column(ResultKey key, double[] values) {
      return column(key.name(), key.dimension(), values);
    }

    public Trace build() {
      return new Trace(name, columns);
    }
  }
}
