package org.stirlab.operations.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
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

  private final AtomicReference<@Nullable Inspection> latest;

  /**
   * @param latest the client's last document. A loop over operating points then checks the hardware
   *     once, which takes longer than a quick model's solve.
   */
  ClientLab(Lab lab, List<Installed> functions, AtomicReference<@Nullable Inspection> latest) {
    this.lab = lab;
    this.latest = latest;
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
    Optional<Inspection> moved =
        Optional.ofNullable(latest.get()).flatMap(last -> last.moved(document, installed));
    if (moved.isPresent()) {
      return moved.get();
    }
    Inspection inspection = lab.inspect(document, installed);
    latest.set(inspection);
    return inspection;
  }

  @Override
  public <T> T feature(String name, Class<T> service) {
    return lab.feature(name, service);
  }
}
