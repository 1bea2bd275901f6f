package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stirlab.api.engine.FlowBench;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Binder;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;

/**
 * A file that gives an exchanger's geometry, and the flows at which to characterize it.
 *
 * @param reynolds rising, and at least two
 */
public record ExchangerFile(
    String name, FlowBench.Sample sample, double[] reynolds, double prandtl, double refinement) {
  private static final Parameter REYNOLDS =
      Parameter.quantities(
              "reynolds",
              Dimension.NUMBER,
              "Reynolds numbers on the hydraulic diameter, such as [100, 300, 1000]")
          .atLeast(20)
          .atMost(1e5);
  private static final Parameter PRANDTL =
      Parameter.quantity("prandtl", Dimension.NUMBER, "Of the gas")
          .atLeast(0.5)
          .atMost(2)
          .byDefault(0.7);
  private static final Parameter REFINEMENT =
      Parameter.quantity("refinement", Dimension.NUMBER, "Multiplies the cells in each direction")
          .atLeast(0.5)
          .atMost(3)
          .byDefault(1);

  public static ExchangerFile read(Document document, Catalog catalog, FlowBench bench)
      throws InputException {
    String type = document.text(Binder.TYPE).orElse("");
    Descriptor geometry =
        bench.geometries().stream()
            .filter(each -> each.id().equalsIgnoreCase(type))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        document
                            .root()
                            .locate(Binder.TYPE)
                            .problem(
                                Binder.TYPE,
                                "must name an exchanger's geometry, one of "
                                    + String.join(
                                        ", ",
                                        bench.geometries().stream().map(Descriptor::id).toList())
                                    + "; each is also the name of an example")));
    List<Parameter> parameters = new ArrayList<>(Binder.HEADER);
    parameters.addAll(geometry.parameters());
    parameters.addAll(List.of(REYNOLDS, PRANDTL, REFINEMENT));
    Binder binder = new Binder(catalog, document);
    Optional<Settings> bound = binder.bind(document.root(), "", parameters, Set.of(Binder.TYPE));
    binder.check();
    Settings settings = bound.orElseThrow();
    try {
      return new ExchangerFile(
          document.text("name").orElse(geometry.title()),
          bench.mount(geometry.id(), settings),
          reynolds(settings),
          settings.quantity(PRANDTL),
          settings.quantity(REFINEMENT));
    } catch (SettingException e) {
      binder.report(document.root(), "", e);
      throw new InputException(binder.problems());
    }
  }

  private static double[] reynolds(Settings settings) throws SettingException {
    double[] reynolds = Arrays.stream(settings.quantities(REYNOLDS)).sorted().distinct().toArray();
    if (reynolds.length < 2) {
      throw new SettingException(
          REYNOLDS.name(), "needs two numbers or more, such as [100, 300, 1000]");
    }
    return reynolds;
  }
}
