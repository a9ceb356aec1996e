package org.braggline.swell.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.braggline.physics.fit.Descent;
import org.braggline.physics.fit.Partition;

/**
 * Finds the sea that best explains some views. It starts with a wind sea alone, and adds a swell
 * only while that lowers the cost by more than chance would.
 */
final class Search {
  /** The first guess at the wind sea leaves out the bins in which a swell could mislead it. */
  private static final double BEYOND_SWELL_HZ = 0.14;

  /**
   * A wind sea that peaks below this is that of a gale, and a swell needs only this share of the
   * evidence against it.
   */
  private static final double GALE_HZ = 0.11;

  private static final double AGAINST_GALE = 0.35;

  /**
   * Each further swell needs this multiple of the evidence, as it may only mend the shape of the
   * first.
   */
  private static final double FURTHER_SWELL = 1.2;

  /** A sideband whose cost changes by less than this says nothing about a swell. */
  private static final double ONE_SIDEBAND = 1.5;

  /** Swells whose directions differ by less than this lie in one valley. */
  private static final double SAME_VALLEY = Math.toRadians(35);

  private static final int STARTS = 3;

  /** A descent takes this many steps before it can be given up. */
  private static final int FIRST_STEPS = 2;

  private static final int OUTER_STEPS = 10;
  private static final int STEPS = 40;

  /** A valley this much higher than the best has no weight. */
  private static final double HOPELESS = 12;

  private final Likelihood likelihood;
  private final Priors priors;
  private final double evidence;
  private final int mostSwells;

  /**
   * What was found.
   *
   * @param valleys seas with the same number of swells, the best first
   * @param doubts for each swell, why it may be none; empty if it is clear
   * @param dispersion by how much the data scatter about the best more than they should, in
   *     variance
   */
  record Found(List<Descent<Likelihood.Fitted>> valleys, List<String> doubts, double dispersion) {
    Descent<Likelihood.Fitted> best() {
      return valleys.get(0);
    }
  }

  /**
   * Prepares a search.
   *
   * @param evidence the fall in cost that a swell must bring
   */
  Search(Likelihood likelihood, double evidence, int mostSwells) {
    this.likelihood = likelihood;
    this.priors = likelihood.priors;
    this.evidence = evidence;
    this.mostSwells = mostSwells;
  }

  Found run() {
    likelihood.setShortWaves(priors.start());
    likelihood.setNearest(BEYOND_SWELL_HZ);
    double[] outer = Descent.from(priors.start(), likelihood, OUTER_STEPS).p();
    likelihood.setNearest(0);
    likelihood.setShortWaves(outer);
    List<Descent<Likelihood.Fitted>> valleys =
        List.of(Descent.from(outer, likelihood, FIRST_STEPS));
    List<String> doubts = new ArrayList<>();
    TrialSwells trials = new TrialSwells(likelihood);
    while (doubts.size() < mostSwells) {
      Descent<Likelihood.Fitted> simpler = valleys.get(0);
      List<double[]> starts =
          doubts.isEmpty()
              ? starts(trials.promising(likelihood.at(outer), BEYOND_SWELL_HZ))
              : starts(trials.promising(simpler.state(), Double.POSITIVE_INFINITY));
      if (starts.isEmpty()) {
        break;
      }
      List<Descent<Likelihood.Fitted>> richer = descend(starts, simpler.cost());
      if (doubts.isEmpty()
          && likelihood.views.size() > 1
          && richer.get(0).cost() < simpler.cost()) {
        richer = withOpposite(richer);
      }
      double dispersion = dispersion(richer.get(0));
      if (doubts.isEmpty()) {
        simpler = windSeaAgainst(richer.get(0), simpler, dispersion);
        valleys = List.of(simpler);
      }
      double[] falls = likelihood.gainsBySideband(simpler.state(), richer.get(0).state());
      double fall = (simpler.cost() - richer.get(0).cost()) / dispersion;
      double others = fall - falls[0] / dispersion;
      if (fall < needed(simpler, doubts.size()) || others < -ONE_SIDEBAND) {
        break;
      }
      doubts.add(
          fall < evidence
              ? "it may be the wind sea of a gale"
              : falls[1] / dispersion < ONE_SIDEBAND
                  ? "seen in one sideband only, as a ship would be"
                  : "");
      valleys = richer;
    }
    if (doubts.isEmpty()) {
      valleys = List.of(valleys.get(0).further(likelihood, STEPS, Double.POSITIVE_INFINITY));
    }
    return new Found(polished(valleys), doubts, dispersion(valleys.get(0)));
  }

  /**
   * A sea whose wind waves are as long as swell is no simpler than one with swell, so it takes less
   * to beat.
   */
  private double needed(Descent<Likelihood.Fitted> simpler, int swells) {
    return swells > 0
        ? FURTHER_SWELL * evidence
        : simpler.p()[Partition.FREQUENCY] < Math.log(GALE_HZ) ? evidence * AGAINST_GALE : evidence;
  }

  private double dispersion(Descent<Likelihood.Fitted> descent) {
    return Math.max(1, likelihood.dispersion(descent.state()));
  }

  /**
   * The best wind sea, which may have its peak in the place of the swell, as in a gale. It is
   * followed only while it might still make that swell doubtful.
   */
  private Descent<Likelihood.Fitted> windSeaAgainst(
      Descent<Likelihood.Fitted> withSwell, Descent<Likelihood.Fitted> begun, double dispersion) {
    // However much one sideband gains, a ship could be the cause, so the others must decide.
    double inOneSideband = likelihood.gainsBySideband(begun.state(), withSwell.state())[0];
    double toBeat = withSwell.cost() + Math.max(0, inOneSideband) + evidence * dispersion;
    Descent<Likelihood.Fitted> usual = begun.further(likelihood, STEPS, toBeat);
    if (!(usual.cost() - withSwell.cost() > needed(usual, 0) * dispersion)) {
      return usual;
    }
    double[] p = Arrays.copyOf(withSwell.p(), priors.ofSwell(0));
    p[Partition.FREQUENCY] = withSwell.p()[priors.ofSwell(0) + Partition.FREQUENCY];
    Descent<Likelihood.Fitted> gale =
        Descent.from(p, likelihood, FIRST_STEPS)
            .further(likelihood, STEPS, Math.min(toBeat, usual.cost()));
    return gale.cost() < usual.cost() ? gale : usual;
  }

  /** The best few of some new swells, if they promise enough. */
  private List<double[]> starts(List<TrialSwells.Start> promising) {
    return promising.stream()
        .filter(start -> start.fall() > evidence / 5)
        .limit(STARTS)
        .map(TrialSwells.Start::p)
        .toList();
  }

  /** Follows each start to the bottom, or until it has no hope against the best so far. */
  private List<Descent<Likelihood.Fitted>> descend(List<double[]> starts, double toBeat) {
    List<Descent<Likelihood.Fitted>> valleys = new ArrayList<>();
    double best = toBeat;
    for (double[] start : starts) {
      Descent<Likelihood.Fitted> valley =
          Descent.from(start, likelihood, FIRST_STEPS)
              .further(likelihood, STEPS, best + 2 * HOPELESS);
      valleys.add(valley);
      best = Math.min(best, valley.cost());
    }
    valleys.sort(Comparator.comparingDouble(Descent::cost));
    return valleys;
  }

  /**
   * Adds the valley of the best swell turned about, unless it is known. The two have nearly the
   * same echo, and the first guesses may have missed the better.
   */
  private List<Descent<Likelihood.Fitted>> withOpposite(List<Descent<Likelihood.Fitted>> valleys) {
    int direction = priors.ofSwell(0) + Partition.DIRECTION;
    double[] opposite = valleys.get(0).p().clone();
    opposite[direction] += Math.PI;
    if (valleys.stream()
        .anyMatch(
            valley ->
                Math.abs(Partition.turn(valley.p()[direction] - opposite[direction]))
                    < SAME_VALLEY)) {
      return valleys;
    }
    return Stream.concat(
            valleys.stream(), descend(List.of(opposite), valleys.get(0).cost()).stream())
        .sorted(Comparator.comparingDouble(Descent::cost))
        .toList();
  }

  /** Goes down once more, with the short waves of the sea that was found. */
  private List<Descent<Likelihood.Fitted>> polished(List<Descent<Likelihood.Fitted>> valleys) {
    Descent<Likelihood.Fitted> best = valleys.get(0);
    double limit = best.cost() + HOPELESS * dispersion(best);
    likelihood.setShortWaves(best.p());
    return valleys.stream()
        .filter(valley -> !(valley.cost() > limit))
        .map(valley -> Descent.from(valley.p(), likelihood, STEPS))
        .sorted(Comparator.comparingDouble(Descent::cost))
        .toList();
  }
}
