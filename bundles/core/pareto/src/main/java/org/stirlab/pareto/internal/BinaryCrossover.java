package org.stirlab.pareto.internal;

import io.jenetics.Crossover;
import io.jenetics.DoubleGene;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;

/**
 * Simulated binary crossover (Deb and Agrawal, 1995): two children lie evenly about the mean of
 * their parents, most often about as far apart as they are. Jenetics 7.2 has one, but it centres
 * the child on half the parents' difference.
 */
final class BinaryCrossover<C extends Comparable<? super C>> extends Crossover<DoubleGene, C> {
  /** The higher, the nearer children stay to their parents. */
  private static final double DISTRIBUTION_INDEX = 2;

  BinaryCrossover(double probability) {
    super(probability);
  }

  @Override
  protected int crossover(MSeq<DoubleGene> first, MSeq<DoubleGene> second) {
    RandomGenerator random = RandomRegistry.random();
    for (int i = 0; i < first.length(); i++) {
      double draw = random.nextDouble();
      double spread =
          Math.pow(draw <= 0.5 ? 2 * draw : 1 / (2 * (1 - draw)), 1 / (DISTRIBUTION_INDEX + 1));
      double mean = (first.get(i).doubleValue() + second.get(i).doubleValue()) / 2;
      double reach = spread * (first.get(i).doubleValue() - mean);
      first.set(i, moved(first.get(i), mean + reach));
      second.set(i, moved(second.get(i), mean - reach));
    }
    return 2;
  }

  /** A value beyond a bound lands on it, where the best design often lies. */
  private static DoubleGene moved(DoubleGene gene, double value) {
    return gene.newInstance(Math.max(gene.min(), Math.min(Math.nextDown(gene.max()), value)));
  }
}
