package org.stirlab.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Duct;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.engine.Wall;
import org.stirlab.api.engine.Walls;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The {@code walls} and {@code ducts} sections of an engine file. */
final class WallKeys {
  private static final Parameter CONDUCTANCE =
      conductance(
              "conductance",
              "Conduction from the hot end to the cold through cylinder and housings")
          .atLeast(0);
  private static final Parameter JACKETED =
      Parameter.flag(
              "walls.jacketed",
              "Whether that conduction ends in a jacket of coolant, and not in the cooler's wall")
          .byDefault(false);
  private static final Parameter SOURCE =
      conductance(
              "source-conductance",
              "From the source to the heater's wall; operating.hot is then the source's temperature")
          .above(0);
  private static final Parameter ROOM =
      conductance("room-conductance", "From the heater's wall to the room").atLeast(0);
  private static final Parameter ROOM_TEMPERATURE =
      Parameter.quantity(
              "walls.room-temperature", Dimension.TEMPERATURE, "The room's; 20 °C if left out")
          .above(0)
          .optional()
          .suchAs("20 °C");
  private static final List<String> SPACES = List.of("expansion", "compression", "power");

  private static final Parameter PLACE =
      Parameter.choice(
          "at",
          "Where it lies; several at one place are listed from the cold end to the hot",
          Arrays.stream(Duct.Place.values()).map(WallKeys::word).toArray(String[]::new));
  private static final Parameter NAME = Parameter.text("name", "Its name in results").optional();
  private static final Parameter SHAPE =
      Parameter.part(
          Binder.TYPE,
          HeatExchangerType.class,
          "Its shape, whose keys follow in the same row; a bare volume is a plenum");
  private static final Parameter WALL =
      Parameter.choice(
              "wall",
              "How its wall gets its temperature",
              word(Wall.FLOATING),
              word(Wall.DRIVEN),
              word(Wall.ADIABATIC))
          .byDefault(word(Wall.FLOATING));
  private static final Parameter DUCTS =
      Parameter.rows(
              "ducts", "Pipes, ducts and plenums along the gas path", PLACE, NAME, SHAPE, WALL)
          .optional();

  static final List<Parameter> PARAMETERS =
      Stream.of(
              Stream.of(DUCTS, CONDUCTANCE, JACKETED, SOURCE, ROOM, ROOM_TEMPERATURE),
              SPACES.stream().map(WallKeys::cylinder))
          .flatMap(keys -> keys)
          .toList();

  private WallKeys() {}

  private static Parameter conductance(String name, String help) {
    return Parameter.quantity("walls." + name, Dimension.CONDUCTANCE, help).optional();
  }

  private static Parameter cylinder(String space) {
    return Parameter.choice(
            "walls." + space,
            "The wall of the " + space + " space; it floats unless its end has no exchanger",
            Arrays.stream(Wall.values()).map(WallKeys::word).toArray(String[]::new))
        .optional();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static void read(Settings settings, Drive drive, Engine.Builder engine) throws SettingException {
    boolean powerSpace = drive instanceof CrankDrive crank && crank.powerSpace().isPresent();
    settings.optionalQuantity(CONDUCTANCE).ifPresent(engine::wallConductance);
    engine.walls(walls(settings, powerSpace));
    List<Settings> rows = settings.has(DUCTS) ? settings.rows(DUCTS) : List.of();
    for (int row = 0; row < rows.size(); row++) {
      engine.duct(duct(rows.get(row), DUCTS.name() + "." + (row + 1), powerSpace));
    }
  }

  private static Walls walls(Settings settings, boolean powerSpace) throws SettingException {
    EngineKeys.require(settings, ROOM_TEMPERATURE, ROOM);
    if (settings.flag(JACKETED) && !settings.has(CONDUCTANCE)) {
      throw new SettingException(JACKETED.name(), "does nothing without " + CONDUCTANCE.name());
    }
    if (settings.has(cylinder("power")) && !powerSpace) {
      throw new SettingException(
          "walls.power", "the drive has no separate power cylinder; use walls.compression");
    }
    Walls.Builder walls = Walls.builder().jacketed(settings.flag(JACKETED));
    settings.optionalQuantity(SOURCE).ifPresent(walls::sourceConductance);
    settings.optionalQuantity(ROOM).ifPresent(walls::roomConductance);
    settings.optionalQuantity(ROOM_TEMPERATURE).ifPresent(walls::roomTemperature);
    for (String space : SPACES) {
      if (settings.has(cylinder(space))) {
        walls.cylinder(space, constant(Wall.class, settings.choice(cylinder(space))));
      }
    }
    return walls.build();
  }

  private static Duct duct(Settings row, String key, boolean powerSpace) throws SettingException {
    Duct.Place place = constant(Duct.Place.class, row.choice(PLACE));
    HeatExchanger shape = row.part(SHAPE, HeatExchanger.class);
    if (place == Duct.Place.POWER_PIPE && !powerSpace) {
      throw new SettingException(
          key + ".at",
          "the drive has no separate power cylinder; describe the piston under drive.power");
    }
    if (!(shape.volume() > 0)) {
      throw new SettingException(key + ".volume", "must be above zero; or remove this duct");
    }
    EngineKeys.requirePlain(shape, key);
    if (shape.passage().filter(own -> own.coolantResistance() > 0).isPresent()) {
      throw new SettingException(
          key + ".coolant-conductance", "is for the cooler; remove it, and write wall: driven");
    }
    String name = Document.normaliseKey(row.has(NAME) ? row.text(NAME) : row.choice(PLACE));
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new SettingException(key + ".name", "must be plain words, such as cold ducts");
    }
    return Duct.of(name, place, shape, constant(Wall.class, row.choice(WALL)));
  }
}
