package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.studies.sizing.DesignOrder;
import org.stirlab.studies.sizing.PlantDesigner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Size a plant of each kind for a site's need, and say which gives the cheapest water; or scale an engine to a power.")
final class DesignCommand extends DistributedCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR|F.yaml",
      description = "Write each plant into this folder, or the engine to this file, ready to run.")
  @Nullable Path out;

  @Option(
      names = "--require",
      paramLabel = "RESULT>=VALUE",
      description =
          "A bound on a result, in quotes; for a plant \"demand-met>=95 %%\" by default, and for an engine one such as \"brake-power>=500 W\". Repeatable.")
  List<String> requirements = new ArrayList<>();

  @Option(
      names = "--candidate",
      paramLabel = "PLANT",
      description =
          "A plant to size, in place of dish-stirling, pv and diesel, which may be named too. Repeatable.")
  List<String> candidates = new ArrayList<>();

  @Option(
      names = "--material",
      paramLabel = "METAL",
      description =
          "An engine's hot walls: stainless or alloy-617; by default stainless up to 600 °C.")
  @Nullable String material;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search this many times as long as usual.")
  double effort = 1;

  @Override
  int execute() throws InputException {
    Document document = read(file);
    DesignOrder order = new DesignOrder(requirements, candidates, model, material, effort);
    return PlantDesigner.takes(document)
        ? new PlantDesignTask(this).perform(order.ofPlants(lab(), document))
        : new EngineDesignTask(this).perform(order.ofEngine(lab(), document), document);
  }
}
