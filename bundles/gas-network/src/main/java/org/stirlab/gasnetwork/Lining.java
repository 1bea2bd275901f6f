package org.stirlab.gasnetwork;

/**
 * The wall beside a part's gas, and the solid nodes at its cold end and its hot end.
 *
 * @see Circuit#solid
 */
public record Lining(Kind kind, int cold, int hot) {
  /** What sets the wall's temperature. */
  public enum Kind {
    /** No heat passes. */
    ADIABATIC,
    /** One node. */
    UNIFORM,
    /** A node for each cell, joined to nothing. */
    FLOATING,
    /** A node for each cell, numbered from the cold one on, whose temperatures rise along it. */
    CHAIN,
    /** A straight line between two nodes, which share its heat by their nearness. */
    GRADED,
    /** The passage's matrix, which stores heat and touches a node at each end. */
    MATRIX,
    /** Cooling water that warms from cell to cell. */
    WATER
  }

  public static final Lining ADIABATIC = of(Kind.ADIABATIC);
  public static final Lining FLOATING = of(Kind.FLOATING);
  public static final Lining WATER = of(Kind.WATER);

  private static Lining of(Kind kind) {
    return new Lining(kind, Circuit.COOLANT, Circuit.COOLANT);
  }

  public static Lining uniform(int node) {
    return new Lining(Kind.UNIFORM, node, node);
  }

  public static Lining chain(int first, int last) {
    return new Lining(Kind.CHAIN, first, last);
  }

  public static Lining graded(int cold, int hot) {
    return new Lining(Kind.GRADED, cold, hot);
  }

  public static Lining matrix(int cold, int hot) {
    return new Lining(Kind.MATRIX, cold, hot);
  }
}
