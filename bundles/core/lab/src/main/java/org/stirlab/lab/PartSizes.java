package org.stirlab.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plant.TankType;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.composer.Plant;
import org.stirlab.composer.PlantSize;
import org.stirlab.composer.Sizes;
import org.stirlab.files.Binder;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.EngineFile;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Node;
import org.stirlab.files.Scalars;

/** The sizes in a plant's file: those that its parts declare, the engine's and the pipe's. */
final class PartSizes implements Sizes {
  /** The sizes that belong to no pluggable part. */
  private static final Set<String> OWN =
      Set.of(
          "engine.scale",
          "engine.operating.mean-pressure",
          "engine.operating.gas-mass",
          "engine.operating.charge-pressure",
          "pipe.diameter");

  private final Document document;
  private final Catalog catalog;
  private final List<Field> fields;
  private final boolean hasEngine;
  private final boolean hasCrank;

  PartSizes(Document document, Binder binder, Optional<EngineFile> engine) {
    this.document = document;
    catalog = binder.catalog();
    fields = binder.fields();
    hasEngine = engine.isPresent();
    hasCrank = engine.filter(file -> file.engine().drive() instanceof CrankDrive).isPresent();
  }

  @Override
  public List<PlantSize> list() {
    List<PlantSize> sizes = new ArrayList<>();
    for (Field field : fields) {
      if (OWN.contains(field.key()) && (hasEngine || !field.key().startsWith("engine."))) {
        add(sizes, field.key(), Size.of(field.parameter()));
      }
      for (Size size : declared(field)) {
        if (!size.isGearing() || (hasCrank && field.key().equals("pump"))) {
          add(sizes, field.key() + "." + size.parameter().name(), size);
        }
      }
    }
    sizes.sort(Comparator.comparingInt(size -> PlantSize.SECTIONS.indexOf(size.section())));
    return List.copyOf(sizes);
  }

  private void add(List<PlantSize> sizes, String key, Size size) {
    fields.stream()
        .filter(field -> field.key().equals(key))
        .findFirst()
        .ifPresent(
            field -> field.number().ifPresent(value -> sizes.add(new PlantSize(key, size, value))));
  }

  /** The sizes of the part under a key; none if it holds no source, pump or tank. */
  private List<Size> declared(Field field) {
    Node section = field.written();
    if (section == null
        || field.parameter().partType().isEmpty()
        || field.key().startsWith("engine.")) {
      return List.of();
    }
    String type =
        document
            .text(field.key() + "." + Binder.TYPE)
            .orElse(String.valueOf(field.parameter().defaultValue().orElse("")));
    Provider provider =
        catalog
            .find(Kind.of(field.parameter().partType().get()), type)
            .map(Installed::provider)
            .orElse(null);
    Function<Settings, List<Size>> sizes;
    if (provider instanceof HeatSourceType source) {
      sizes = source::sizes;
    } else if (provider instanceof PumpType pump) {
      sizes = pump::sizes;
    } else if (provider instanceof TankType tank) {
      sizes = tank::sizes;
    } else {
      return List.of();
    }
    return new Binder(catalog, document)
        .bind(section, field.key(), provider.descriptor().parameters(), Set.of(Binder.TYPE))
        .map(sizes)
        .orElse(List.of());
  }

  @Override
  public Optional<Plant> resized(PlantSize size, double value) {
    try {
      Document changed =
          document.with(
              "", size.key(), Scalars.write(value, size.declared().parameter().dimension()));
      Set<String> others = Set.of("format", "name", "weather", "engine");
      Node.Mapping parts = changed.root().with("engine", null);
      Optional<Settings> settings =
          new Binder(catalog, changed).bind(parts, "", Plant.PARAMETERS, others);
      return settings.isEmpty()
          ? Optional.empty()
          : Optional.of(Plant.of(settings.get(), Sizes.NONE));
    } catch (InputException | SettingException e) {
      return Optional.empty();
    }
  }
}
