package org.stirlab.weather.internal;

import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.TableException;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/** A weather format that is a table under some header. */
abstract class TableReader implements WeatherReader {
  /**
   * @param head the file's first rows
   */
  abstract boolean recognises(Grid head);

  abstract Observations read(Grid grid) throws WeatherException, TableException;

  @Override
  public final boolean recognises(InputFile file) {
    return recognises(Grid.head(file.text()));
  }

  @Override
  public final Observations read(InputFile file) throws WeatherException {
    try {
      return read(Grid.of(file.text()));
    } catch (TableException e) {
      throw new WeatherException(
          Math.max(1, e.line()), (e.column().isEmpty() ? "" : e.column() + ": ") + e.getMessage());
    }
  }
}
