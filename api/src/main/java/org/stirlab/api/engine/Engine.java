package org.stirlab.api.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The hardware: a chain of gas spaces from cold to hot, namely the drive's cold spaces, the cooler,
 * the regenerator, the heater and the drive's hot spaces. The gas in any {@link #ducts()} counts in
 * the cooler or the heater, so that the chain is whole without them. Immutable.
 */
public final class Engine {
  private final Gas gas;
  private final Drive drive;
  private final HeatExchanger cooler;
  private final HeatExchanger regenerator;
  private final HeatExchanger heater;
  private final Builder parts;

  private Engine(Builder builder) {
    gas = requireNonNull(builder.gas, "gas");
    drive = requireNonNull(builder.drive, "drive");
    parts = new Builder(builder);
    cooler = withDucts(requireNonNull(builder.cooler, "cooler"), End.COLD);
    regenerator = requireNonNull(builder.regenerator, "regenerator");
    heater = withDucts(requireNonNull(builder.heater, "heater"), End.HOT);
  }

  private HeatExchanger withDucts(HeatExchanger exchanger, End end) {
    double volume = 0;
    for (Duct duct : parts.ducts) {
      volume += duct.end(drive) == end ? duct.shape().volume() : 0;
    }
    return volume == 0 ? exchanger : new Lumped(exchanger.volume() + volume, exchanger.passage());
  }

  private record Lumped(double volume, Optional<Passage> passage) implements HeatExchanger {}

  /** Needs a gas, a drive and the three exchangers. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds this engine's parts. */
  public Builder toBuilder() {
    return new Builder(parts);
  }

  public Gas gas() {
    return gas;
  }

  public Drive drive() {
    return drive;
  }

  public HeatExchanger cooler() {
    return cooler;
  }

  public HeatExchanger regenerator() {
    return regenerator;
  }

  public HeatExchanger heater() {
    return heater;
  }

  /**
   * The cooler or the heater without the gas of the ducts, for a model that places those itself.
   */
  public HeatExchanger withoutDucts(End end) {
    return requireNonNull(end == End.COLD ? parts.cooler : parts.heater);
  }

  public List<Duct> ducts() {
    return List.copyOf(parts.ducts);
  }

  /** In any but an engine, the {@link End#HOT} end with its heater is the colder. */
  public Duty duty() {
    return parts.duty;
  }

  public Walls walls() {
    return parts.walls;
  }

  public Mechanism mechanism() {
    return parts.mechanism;
  }

  /**
   * The gap around the displacer, across which it shuttles heat. Its gas is part of the expansion
   * space's volume.
   */
  public Optional<Gap> displacerGap() {
    return Optional.ofNullable(parts.displacerGap);
  }

  /** What the displacer's surface is made of. */
  public Optional<Material> displacerMaterial() {
    return Optional.ofNullable(parts.displacerMaterial);
  }

  /** The clearance seal of the power piston, through which gas leaks. */
  public Optional<Gap> sealGap() {
    return Optional.ofNullable(parts.sealGap);
  }

  /** The effective area of the openings in piston rings, in m². It leaks beside any seal gap. */
  public OptionalDouble sealOrifice() {
    return parts.sealOrifice;
  }

  /** Conduction from the hot end to the cold end through cylinder and housings, in W/K. */
  public OptionalDouble wallConductance() {
    return parts.wallConductance;
  }

  /** The gap around the power piston, above its seal. Its gas is part of that space's volume. */
  public Optional<Gap> pistonGap() {
    return Optional.ofNullable(parts.pistonGap);
  }

  public Optional<RodSeal> rodSeal() {
    return Optional.ofNullable(parts.rodSeal);
  }

  /** The mean volume of a closed crankcase, in m³. Without it the pressure there is constant. */
  public OptionalDouble crankcaseVolume() {
    return parts.crankcaseVolume;
  }

  /** The wetted area of the crankcase, or of a free piston's back space, in m². */
  public OptionalDouble crankcaseArea() {
    return parts.crankcaseArea;
  }

  /** The wetted area of a free displacer's own gas spring, in m². */
  public OptionalDouble displacerSpringArea() {
    return parts.displacerSpringArea;
  }

  /** Collects an engine's parts. */
  public static final class Builder {
    private @Nullable Gas gas;
    private @Nullable Drive drive;
    private @Nullable HeatExchanger cooler;
    private @Nullable HeatExchanger regenerator;
    private @Nullable HeatExchanger heater;
    private Mechanism mechanism = Mechanism.FRICTIONLESS;
    private @Nullable Gap displacerGap;
    private @Nullable Material displacerMaterial;
    private @Nullable Gap sealGap;
    private OptionalDouble sealOrifice = OptionalDouble.empty();
    private OptionalDouble wallConductance = OptionalDouble.empty();

    private final List<Duct> ducts = new ArrayList<>();
    private Duty duty = Duty.ENGINE;
    private Walls walls = Walls.PLAIN;
    private @Nullable Gap pistonGap;
    private @Nullable RodSeal rodSeal;
    private OptionalDouble crankcaseVolume = OptionalDouble.empty();
    private OptionalDouble crankcaseArea = OptionalDouble.empty();
    private OptionalDouble displacerSpringArea = OptionalDouble.empty();

    private Builder() {}

    private Builder(Builder other) {
      gas = other.gas;
      drive = other.drive;
      cooler = other.cooler;
      regenerator = other.regenerator;
      heater = other.heater;
      mechanism = other.mechanism;
      displacerGap = other.displacerGap;
      displacerMaterial = other.displacerMaterial;
      sealGap = other.sealGap;
      sealOrifice = other.sealOrifice;
      wallConductance = other.wallConductance;
      duty = other.duty;
      walls = other.walls;
      pistonGap = other.pistonGap;
      rodSeal = other.rodSeal;
      crankcaseVolume = other.crankcaseVolume;
      crankcaseArea = other.crankcaseArea;
      displacerSpringArea = other.displacerSpringArea;
      ducts.addAll(other.ducts);
    }

    public Builder gas(Gas gas) {
      this.gas = gas;
      return this;
    }

    public Builder drive(Drive drive) {
      this.drive = drive;
      return this;
    }

    public Builder cooler(HeatExchanger cooler) {
      this.cooler = cooler;
      return this;
    }

    public Builder regenerator(HeatExchanger regenerator) {
      this.regenerator = regenerator;
      return this;
    }

    public Builder heater(HeatExchanger heater) {
      this.heater = heater;
      return this;
    }

    public Builder mechanism(Mechanism mechanism) {
      this.mechanism = mechanism;
      return this;
    }

    public Builder displacerGap(Gap gap) {
      displacerGap = gap;
      return this;
    }

    public Builder displacerMaterial(Material material) {
      displacerMaterial = material;
      return this;
    }

    public Builder sealGap(Gap gap) {
      sealGap = gap;
      return this;
    }

    public Builder sealOrifice(double area) {
      sealOrifice = OptionalDouble.of(area);
      return this;
    }

    public Builder wallConductance(double conductance) {
      wallConductance = OptionalDouble.of(conductance);
      return this;
    }

    /** Adds a duct; those at one place are added from the cold end to the hot. */
    public Builder duct(Duct duct) {
      ducts.add(duct);
      return this;
    }

    public Builder duty(Duty duty) {
      this.duty = duty;
      return this;
    }

    public Builder walls(Walls walls) {
      this.walls = walls;
      return this;
    }

    public Builder pistonGap(Gap gap) {
      pistonGap = gap;
      return this;
    }

    public Builder rodSeal(RodSeal seal) {
      rodSeal = seal;
      return this;
    }

    public Builder crankcaseVolume(double volume) {
      crankcaseVolume = OptionalDouble.of(volume);
      return this;
    }

    public Builder crankcaseArea(double area) {
      crankcaseArea = OptionalDouble.of(area);
      return this;
    }

    public Builder displacerSpringArea(double area) {
      displacerSpringArea = OptionalDouble.of(area);
      return this;
    }

    public Engine build() {
      return new Engine(this);
    }
  }
}
