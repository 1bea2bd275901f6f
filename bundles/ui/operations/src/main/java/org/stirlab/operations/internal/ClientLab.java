package org.stirlab.operations.internal;

import java.nio.file.Path;
import java.util.List;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.Installed;
import org.stirlab.lab.Inspection;
import org.stirlab.lab.Lab;

/** The lab as one request sees it: with the client's functions in its catalog. */
final class ClientLab implements Lab {
  private final Lab lab;
  private final Catalog catalog;

  ClientLab(Lab lab, List<Installed> functions) {
    this.lab = lab;
    catalog = functions.isEmpty() ? lab.catalog() : lab.catalog().with(functions);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public WeatherService weather() {
    return lab.weather();
  }

  @Override
  public Path examples() {
    return lab.examples();
  }

  @Override
  public Inspection inspect(Document document, Catalog installed) {
    return lab.inspect(document, installed);
  }

  @Override
  public <T> T feature(String name, Class<T> service) {
    return lab.feature(name, service);
  }
}
