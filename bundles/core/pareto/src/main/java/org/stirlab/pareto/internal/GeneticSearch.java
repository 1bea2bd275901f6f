package org.stirlab.pareto.internal;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.stirlab.studies.design.ParetoSearch;

/** NSGA-II (Deb and others, 2002). It breeds on the calling thread alone, so a seed fixes it. */
@Component
public final class GeneticSearch implements ParetoSearch {
  private static final int POPULATION = 48;

  /** Ends a search whose population has stopped changing, and so spends none of its budget. */
  private static final int MOST_GENERATIONS = 5000;

  @Override
  public void search(int dimensions, int budget, long seed, UnaryOperator<List<double[]>> merits) {
    AtomicInteger spent = new AtomicInteger();
    Engine<DoubleGene, Vec<double[]>> engine =
        new Engine.Builder<DoubleGene, Vec<double[]>>(
                population -> evaluate(population, merits, spent),
                Genotype.of(DoubleChromosome.of(0, 1, dimensions)))
            .populationSize(POPULATION)
            .offspringSelector(new TournamentSelector<>(2))
            .survivorsSelector(NSGA2Selector.ofVec())
            .offspringFraction(0.5)
            .alterers(new BinaryCrossover<>(0.8), new GaussianMutator<>(0.2))
            .executor(Runnable::run)
            .minimizing()
            .build();
    RandomRegistry.using(
        new Random(seed),
        random ->
            engine.stream()
                .limit(generation -> spent.get() < budget)
                .limit(MOST_GENERATIONS)
                .forEach(generation -> {}));
  }

  private static ISeq<Phenotype<DoubleGene, Vec<double[]>>> evaluate(
      Seq<Phenotype<DoubleGene, Vec<double[]>>> population,
      UnaryOperator<List<double[]>> merits,
      AtomicInteger spent) {
    List<double[]> fresh =
        population.stream()
            .filter(Phenotype::nonEvaluated)
            .map(each -> each.genotype().chromosome().as(DoubleChromosome.class).toArray())
            .toList();
    spent.addAndGet(fresh.size());
    Iterator<double[]> found = merits.apply(fresh).iterator();
    List<Phenotype<DoubleGene, Vec<double[]>>> evaluated = new ArrayList<>();
    population.forEach(
        each -> evaluated.add(each.isEvaluated() ? each : each.withFitness(Vec.of(found.next()))));
    return ISeq.of(evaluated);
  }
}
