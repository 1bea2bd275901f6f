package org.stirlab.operations;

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

/**
 * The lab as a client sees it. It remembers the last engine, so that a slider or a loop over
 * operating points checks the hardware once: that takes longer than a quick solve. Thread-safe.
 */
public final class ClientLab implements Lab {
  private final Lab lab;
  private final List<Installed> functions;
  private final AtomicReference<@Nullable Inspection> latest;

  public ClientLab(Lab lab) {
    this(lab, List.of(), new AtomicReference<>());
  }

  private ClientLab(
      Lab lab, List<Installed> functions, AtomicReference<@Nullable Inspection> latest) {
    this.lab = lab;
    this.functions = functions;
    this.latest = latest;
  }

  /** For one request, with the client's own functions in the catalog. */
  public ClientLab with(List<Installed> own) {
    return new ClientLab(lab, own, latest);
  }

  @Override
  public Catalog catalog() {
    return functions.isEmpty() ? lab.catalog() : lab.catalog().with(functions);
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
