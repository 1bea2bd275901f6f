package org.stirlab.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.GasType;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.files.machine.Shaft;

/** The keys of an engine file, and how they make an engine. */
public final class EngineKeys {
  /** The keys of the {@code operating} section. */
  public static final List<Parameter> OPERATING = OperatingKeys.PARAMETERS;

  private static final Parameter GAS = Parameter.part("gas", GasType.class, "The working gas");
  private static final Parameter DRIVE =
      Parameter.part("drive", DriveType.class, "What moves the pistons");
  private static final Parameter HEATER =
      Parameter.part("heater", HeatExchangerType.class, "The exchanger at the hot end");
  private static final Parameter REGENERATOR =
      Parameter.part(
          "regenerator", HeatExchangerType.class, "The heat store between heater and cooler");
  private static final Parameter COOLER =
      Parameter.part("cooler", HeatExchangerType.class, "The exchanger at the cold end");

  /** The keys of every section but the header, {@code operating} and {@code models}. */
  private static final List<Parameter> HARDWARE =
      Stream.of(
              List.of(GAS, DRIVE, HEATER, REGENERATOR, COOLER),
              ShaftKeys.PARAMETERS,
              MechanismKeys.PARAMETERS,
              GapKeys.PARAMETERS,
              WallKeys.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** The keys that are single values at the top of the file. */
  private static final List<Parameter> HEADER =
      Stream.concat(
              Binder.HEADER.stream(),
              Stream.of(
                  Parameter.text("model", "The model that run uses unless told another")
                      .optional()))
          .toList();

  private EngineKeys() {}

  /** The whole file's keys, for {@code describe engine}. */
  public static Descriptor descriptor() {
    return Descriptor.builder("engine", "An engine file")
        .summary("Each model's own settings go under models, by its id.")
        .parameters(HEADER)
        .parameters(OPERATING.stream().map(parameter -> parameter.under("operating")).toList())
        .parameters(HARDWARE)
        .build();
  }

  /** One cycle, and the shaft on which several may act. */
  record Hardware(Engine engine, Optional<Shaft> shaft) {}

  static Optional<Hardware> hardware(Node root, Binder binder) {
    Optional<Settings> settings =
        binder.bind(
            root,
            "",
            Stream.concat(HEADER.stream(), HARDWARE.stream()).toList(),
            Stream.concat(
                    OPERATING.stream().map(parameter -> "operating." + parameter.name()),
                    Stream.of("models"))
                .collect(Collectors.toSet()));
    try {
      return settings.isEmpty()
          ? Optional.empty()
          : Optional.of(new Hardware(engine(settings.get()), ShaftKeys.shaft(settings.get())));
    } catch (SettingException e) {
      binder.report(root, "", e);
      return Optional.empty();
    }
  }

  private static Engine engine(Settings settings) throws SettingException {
    Drive drive = ShaftKeys.drive(settings, settings.part(DRIVE, Drive.class));
    Engine.Builder engine =
        Engine.builder()
            .gas(settings.part(GAS, Gas.class))
            .drive(drive)
            .duty(ShaftKeys.duty(settings))
            .heater(settings.part(HEATER, HeatExchanger.class))
            .regenerator(settings.part(REGENERATOR, HeatExchanger.class))
            .cooler(settings.part(COOLER, HeatExchanger.class))
            .mechanism(MechanismKeys.read(settings, drive));
    for (Parameter exchanger : List.of(HEATER, REGENERATOR, COOLER)) {
      if (settings.part(exchanger, HeatExchanger.class).plenumArea().isPresent()) {
        throw new SettingException(
            exchanger.name() + ".wetted-area",
            "is for a plenum under ducts; give an exchanger a type with channels");
      }
    }
    requirePlain(settings.part(REGENERATOR, HeatExchanger.class), REGENERATOR.name());
    GapKeys.read(settings, drive, engine);
    WallKeys.read(settings, drive, engine);
    return engine.build();
  }

  /** Refuses what only a heater or a cooler can have. */
  static void requirePlain(HeatExchanger exchanger, String section) throws SettingException {
    Optional<Passage> passage = exchanger.passage();
    boolean fins = passage.filter(Passage::hasFins).isPresent();
    if (fins
        || passage
            .filter(own -> own.inactiveLength(End.COLD) != own.inactiveLength(End.HOT))
            .isPresent()) {
      throw new SettingException(
          section + (fins ? ".fin" : ".inactive"), "is for the heater or the cooler; remove it");
    }
  }

  /** Refuses a key that does nothing without another. */
  static void require(Settings settings, Parameter given, Parameter needed)
      throws SettingException {
    if (settings.has(given) && !settings.has(needed)) {
      throw new SettingException(needed.name(), "is missing; " + given.name() + " needs it");
    }
  }
}
