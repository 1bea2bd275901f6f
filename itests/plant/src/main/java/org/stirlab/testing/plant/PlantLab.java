package org.stirlab.testing.plant;

import java.nio.file.Path;
import java.util.Map;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.lab.Inspection;
import org.stirlab.lab.Lab;
import org.stirlab.testing.PlainLab;

/** A lab for plants, on the providers of the class path. */
public final class PlantLab implements Lab {
  private final Lab plain = new PlainLab();

  @Override
  public Catalog catalog() {
    return plain.catalog();
  }

  @Override
  public Path examples() {
    return plain.examples();
  }

  @Override
  public Inspection inspect(Document document, Catalog catalog) {
    return Inspection.of(document, catalog, this::weather, Map.of());
  }

  @Override
  public WeatherService weather() {
    return Plants.WEATHER;
  }

  @Override
  public <T> T feature(String name, Class<T> service) {
    return plain.feature(name, service);
  }
}
