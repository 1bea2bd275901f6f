package org.stirlab.api.model;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;

/**
 * Something that an engine may have and a model may leave out; see {@link EngineModel#reads()}.
 * Later releases add to these.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
public enum Feature {
  FREE_PISTONS("drive", engine -> engine.drive() instanceof FreePistonDrive),
  /** A cooler or a heat pump; see {@link OperatingPoint#reversed()}. */
  REVERSED("duty", engine -> engine.duty() != Duty.ENGINE),
  /** All of {@link Mechanism#friction}. */
  MECHANISM("mechanism", engine -> engine.mechanism().friction(1, 1, 1) != 0),
  COOLANT(
      "cooler.coolant-conductance",
      engine -> has(engine.cooler(), passage -> passage.coolantResistance() > 0)),
  DISPLACER_GAP("displacer.gap", engine -> engine.displacerGap().isPresent()),
  SEAL_GAP("seal.gap", engine -> engine.sealGap().isPresent()),
  SEAL_ORIFICE("seal.orifice", engine -> engine.sealOrifice().isPresent()),
  WALL_CONDUCTION("walls.conductance", engine -> engine.wallConductance().orElse(0) > 0),
  /** Where they lie, their friction and their walls. Their volume reaches every model. */
  DUCTS("ducts", engine -> !engine.ducts().isEmpty()),
  HEATER_ENDS("heater.inactive", engine -> has(engine.heater(), Feature::hasStatedEnds)),
  COOLER_ENDS("cooler.inactive", engine -> has(engine.cooler(), Feature::hasStatedEnds)),
  HEATER_FINS("heater.fin", engine -> has(engine.heater(), Passage::hasFins)),
  COOLER_FINS("cooler.fin", engine -> has(engine.cooler(), Passage::hasFins)),
  SOURCE("walls.source-conductance", engine -> engine.walls().sourceConductance().isPresent()),
  ROOM("walls.room-conductance", engine -> engine.walls().roomConductance().isPresent()),
  JACKET("walls.jacketed", engine -> engine.walls().isJacketed()),
  EXPANSION_WALL("walls.expansion", engine -> engine.walls().cylinder("expansion").isPresent()),
  COMPRESSION_WALL(
      "walls.compression", engine -> engine.walls().cylinder("compression").isPresent()),
  POWER_WALL("walls.power", engine -> engine.walls().cylinder("power").isPresent()),
  OPEN_DISPLACER_GAP(
      "displacer.open", engine -> engine.displacerGap().filter(Gap::isOpen).isPresent()),
  DISPLACER_MATERIAL("displacer.solid", engine -> engine.displacerMaterial().isPresent()),
  PISTON_GAP("piston.gap", engine -> engine.pistonGap().isPresent()),
  ROD_SEAL("rod-seal", engine -> engine.rodSeal().isPresent()),
  CRANKCASE("crankcase.volume", engine -> engine.crankcaseVolume().isPresent()),
  CRANKCASE_WALL("crankcase.wall-area", engine -> engine.crankcaseArea().isPresent()),
  SPRING_WALL("displacer.spring-area", engine -> engine.displacerSpringArea().isPresent()),
  /** {@link Mechanism#forcedFriction}. */
  EFFECTIVENESS("mechanism.effectiveness", engine -> engine.mechanism().forcedFriction(1, 1) != 0);

  /** What a model that declares nothing may read, since it could have been written for these. */
  public static final Set<Feature> FIRST_RELEASE =
      Set.of(
          FREE_PISTONS, MECHANISM, COOLANT, DISPLACER_GAP, SEAL_GAP, SEAL_ORIFICE, WALL_CONDUCTION);

  private final String key;
  private final Predicate<Engine> test;

  Feature(String key, Predicate<Engine> test) {
    this.key = key;
    this.test = test;
  }

  /** The key, or the section, of an engine file that gives it. */
  public String key() {
    return key;
  }

  public boolean isIn(Engine engine) {
    return test.test(engine);
  }

  /** Why a model that does not read it has no meaningful answer; empty if it has one. */
  public Optional<String> refusal() {
    return switch (this) {
      case FREE_PISTONS -> Optional.of(Needs.CRANK);
      case REVERSED -> Optional.of("this model is for engines, not coolers or heat pumps");
      default -> Optional.empty();
    };
  }

  private static boolean has(HeatExchanger exchanger, Predicate<Passage> quality) {
    return exchanger.passage().filter(quality).isPresent();
  }

  /** Equal ends are what an exchanger has unless its file says otherwise. */
  private static boolean hasStatedEnds(Passage passage) {
    return passage.inactiveLength(End.COLD) != passage.inactiveLength(End.HOT);
  }
}
