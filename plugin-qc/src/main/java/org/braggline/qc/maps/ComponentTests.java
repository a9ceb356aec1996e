package org.braggline.qc.maps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Geography;
import org.braggline.api.config.Parameter;
import org.braggline.api.config.Site;
import org.braggline.api.config.Station;
import org.braggline.api.data.ComponentMap;
import org.braggline.api.data.ComponentMap.Measurement;
import org.braggline.api.data.Flag;
import org.braggline.api.data.Instrument;
import org.braggline.api.data.MapInfo;
import org.braggline.api.data.Observation;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spread;
import org.braggline.api.step.Context;
import org.braggline.api.step.GatherStep;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.Window;
import org.braggline.api.step.Windows;
import org.braggline.physics.Angles;
import org.braggline.physics.Geodesy;
import org.braggline.physics.diagnostics.Examination;
import org.braggline.physics.diagnostics.Fault;

/**
 * The radial tests of QARTOD and of the European HF radar node. The first five of QARTOD's make the
 * cell's flag; the others have only their own columns. None needs the direction of a velocity, so
 * they serve ellipticals too.
 *
 * @param <M> the kind of map
 */
abstract class ComponentTests<M extends ComponentMap> implements GatherStep<M, M> {
  static final Parameter<Boolean> ENABLED =
      Parameter.flag("enabled", "Whether the tests run at all").orElse(true);

  /** Positions that lie this far from where their ranges and bearings point mean a broken file. */
  private static final double MISPLACED_KM = 5;

  /** A wrong position or bearing puts more than this share of the good radials on land. */
  private static final double MOSTLY = 0.6;

  private static final int FEWEST_ASHORE = 10;

  private final Class<M> type;
  private final String name;
  private final String summary;

  /**
   * What the tests make of a map.
   *
   * @param qualities those of its cells, in their order
   */
  record Outcome(Observation observation, List<Quality> qualities, MapInfo info) {
    <C> List<C> flagged(List<C> cells, BiFunction<C, Quality, C> with) {
      return IntStream.range(0, cells.size())
          .mapToObj(n -> with.apply(cells.get(n), qualities.get(n)))
          .toList();
    }
  }

  ComponentTests(Class<M> type, String name, String summary) {
    this.type = type;
    this.name = name;
    this.summary = summary;
  }

  /** A map with its outcome. */
  abstract M with(M map, Outcome outcome);

  @Override
  public StepInfo info() {
    return StepInfo.of(name, summary, ENABLED, History.HOURS)
        .withStationKeys(
            RadialLimits.SPEED,
            RadialLimits.SECTORS,
            RadialLimits.COUNT,
            RadialLimits.MEDIAN,
            RadialLimits.GRADIENT,
            RadialLimits.BEARING,
            RadialLimits.BEARING_OFF,
            RadialLimits.STUCK,
            RadialLimits.EU_SPEED,
            RadialLimits.EU_VARIANCE,
            RadialLimits.EU_CHANGE,
            RadialLimits.EU_MEDIAN,
            RadialLimits.EU_BEARING,
            RadialLimits.EU_COUNT)
        .withSiteKeys(Geography.LAND_MASK, Geography.MASK_BY_SHORELINE, Geography.SHORELINE);
  }

  @Override
  public boolean replacesInput() {
    return true;
  }

  @Override
  public Class<M> input() {
    return type;
  }

  @Override
  public Class<M> output() {
    return type;
  }

  @Override
  public void check(Arguments arguments, Site site) {
    for (Station station : site.stations()) {
      List.of(RadialLimits.SPEED, RadialLimits.GRADIENT, RadialLimits.BEARING_OFF)
          .forEach(limits -> RadialLimits.requireOrder(station.settings(), limits, 1));
      RadialLimits.requireOrder(station.settings(), RadialLimits.COUNT, -1);
    }
  }

  @Override
  public Windows windows(Arguments arguments, Station station) {
    return History.windows(arguments);
  }

  @Override
  public List<M> gather(Window<M> window, Context context) {
    if (!context.arguments().get(ENABLED)) {
      return window.current();
    }
    History<Measurement> history =
        new History<>(
            window.time(),
            window.members(),
            map -> List.copyOf(map.cells()),
            radial -> radial.cell().position());
    return window.current().stream()
        .map(
            map ->
                with(
                    map,
                    new Run(
                            map,
                            context.site().station(map.station()),
                            context.geography(),
                            history)
                        .tested(context)))
        .toList();
  }

  private static final class Run {
    private final ComponentMap map;
    private final List<? extends Measurement> cells;
    private final Station station;
    private final Arguments keys;
    private final History<Measurement> history;
    private final double[] mps;
    private final double[] rangeKm;
    private final double[] bearingDeg;
    private final double[] sines;
    private final double[] cosines;
    private final BitSet invalid = new BitSet();
    private final BitSet ashore = new BitSet();
    private final Neighbourhood neighbourhood;
    private final MedianFilter medians;
    private final Scorecard card;
    private final Map<Optional<?>, double[]> changes = new HashMap<>();

    Run(ComponentMap map, Station station, Geography land, History<Measurement> history) {
      this.map = map;
      this.station = station;
      this.history = history;
      cells = map.cells();
      keys = station.settings();
      mps = new double[cells.size()];
      rangeKm = new double[mps.length];
      bearingDeg = new double[mps.length];
      sines = new double[mps.length];
      cosines = new double[mps.length];
      List<Arguments> sectors = keys.get(RadialLimits.SECTORS);
      for (int n = 0; n < cells.size(); n++) {
        mps[n] = cells.get(n).velocityMps().value();
        rangeKm[n] = cells.get(n).cell().rangeKm();
        bearingDeg[n] = cells.get(n).cell().bearingDeg();
        sines[n] = Math.sin(Math.toRadians(bearingDeg[n]));
        cosines[n] = Math.cos(Math.toRadians(bearingDeg[n]));
        boolean known =
            cells.get(n).quality().tests().get("Q203") == Flag.FAIL || isMasked(n, sectors);
        ashore.set(n, !known && land.isLand(cells.get(n).cell().position()));
        invalid.set(n, known || ashore.get(n));
      }
      neighbourhood = new Neighbourhood(cells, keys.get(RadialLimits.MEDIAN));
      medians = new MedianFilter(mps, rangeKm);
      card = new Scorecard(cells.size());
    }

    Outcome tested(Context context) {
      // The mean of unit vectors, as that of 350° and 10° is north.
      double meanDeg =
          Math.toDegrees(Math.atan2(Arrays.stream(sines).sum(), Arrays.stream(cosines).sum()));
      int valid = cells.size() - invalid.cardinality();
      // The European node and HFRadarPy take the plain mean, and registered limits assume it.
      double plainMeanDeg = Arrays.stream(bearingDeg).average().orElse(0);
      qartod(meanDeg, plainMeanDeg, valid);
      european(plainMeanDeg, valid);
      List<Quality> qualities =
          neighbourhood.withLoneCellsLowered(
              IntStream.range(0, cells.size())
                  .mapToObj(n -> card.applyTo(n, cells.get(n).quality()))
                  .toList());
      Optional<Observation> misplaced = misplaced(context);
      Quality whole = misplaced.map(Observation::quality).orElse(Quality.PASS);
      return new Outcome(
          misplaced.orElse(map.observation()),
          qualities.stream().map(quality -> quality.and(whole)).toList(),
          map.info().withTests(card.descriptions()));
    }

    /**
     * The observation with a finding, if most of the sea echo lies on land. Land that the site
     * masks by a sector, or that the map's own file marks, is known to the operator and does not
     * count.
     */
    private Optional<Observation> misplaced(Context context) {
      IntPredicate good = n -> cells.get(n).quality().isGood();
      long onLand = ashore.stream().filter(good).count();
      long atSea =
          IntStream.range(0, cells.size()).filter(n -> !invalid.get(n)).filter(good).count();
      if (onLand <= MOSTLY * (onLand + atSea) || (atSea > 0 && onLand < FEWEST_ASHORE)) {
        return Optional.empty();
      }
      Examination exam = new Examination(map.observation(), context::warn);
      exam.condemn(
          Examination.STATION,
          Fault.TURNED_BEARING,
          Flag.SUSPECT,
          "most of its radials lie on land, so the others are suspect; check its position and"
              + " bearing, or the site's "
              + Geography.LAND_MASK.name()
              + " and "
              + Geography.MASK_BY_SHORELINE.name());
      return Optional.of(exam.observation());
    }

    private void qartod(double meanDeg, double plainMeanDeg, int valid) {
      Flag syntax = syntax();
      card.primary("Q201", "syntax", "positions agree with ranges and bearings", n -> syntax);
      List<Double> speed =
          keys.find(RadialLimits.SPEED).orElse(RadialLimits.usualSpeeds(station.maxCurrentMps()));
      card.primary(
          "Q202",
          "maximum speed",
          speed + " m/s",
          n -> Scorecard.grade(Math.abs(mps[n]), speed.get(0), speed.get(1)));
      card.primary(
          "Q203",
          "valid location",
          "not on land or in a masked sector",
          n -> Scorecard.passIf(!invalid.get(n)));
      Flag count =
          keys.find(RadialLimits.COUNT)
              .map(limits -> Scorecard.grade(-valid, -limits.get(0), -limits.get(1)))
              .orElse(Flag.NOT_EVALUATED);
      card.primary(
          "Q204",
          "radial count",
          valid
              + " against "
              + keys.find(RadialLimits.COUNT).map(Object::toString).orElse("no limits"),
          n -> count);
      List<Double> median = keys.get(RadialLimits.MEDIAN);
      IntFunction<Flag> amongNeighbours =
          medians.grades(median.get(2), neighbourhood.reachKm(), neighbourhood);
      card.primary(
          "Q205",
          "spatial median",
          median + " cells, degrees, m/s",
          n ->
              neighbourhood.hasNeighbour(n, other -> true)
                  ? amongNeighbours.apply(n)
                  : Flag.NOT_EVALUATED);

      // Over less than an hour the noise would pass for a gradient, so the change is never scaled
      // up.
      List<Double> gradient = keys.get(RadialLimits.GRADIENT);
      double hours =
          Math.max(1, history.nearestAnHourAgo().map(earlier -> earlier.hoursAgo()).orElse(1.0));
      double[] change = changeMps(history.nearestAnHourAgo());
      card.secondary(
          "Q206",
          "temporal gradient",
          gradient + " m/s an hour",
          n -> Scorecard.grade(change[n] / hours, gradient.get(0), gradient.get(1)));
      List<Double> off = keys.get(RadialLimits.BEARING_OFF);
      Flag bearing =
          Scorecard.grade(
              keys.find(RadialLimits.BEARING)
                  .map(
                      usual ->
                          Math.min(
                              Math.abs(Angles.turnDeg(usual, meanDeg)),
                              Math.abs(Angles.turnDeg(usual, plainMeanDeg))))
                  .orElse(Double.NaN),
              off.get(0),
              off.get(1));
      card.secondary(
          "Q207",
          "average bearing",
          Scorecard.show(Math.rint(Angles.bearingDeg(meanDeg)))
              + " within "
              + off
              + " degrees of "
              + keys.find(RadialLimits.BEARING).map(Scorecard::show).orElse("no reference"),
          n -> bearing);
      double stuckMps = keys.get(RadialLimits.STUCK);
      double[] last = changeMps(history.back(0));
      double[] lastButOne = changeMps(history.back(1));
      card.secondary(
          "Q209",
          "stuck value",
          "3 values within " + Scorecard.show(stuckMps) + " m/s",
          n -> {
            double moved = Math.max(last[n], lastButOne[n]);
            return Double.isNaN(moved) ? Flag.NOT_EVALUATED : Scorecard.passIf(moved >= stuckMps);
          });
    }

    private void european(double meanDeg, int valid) {
      double speedMps = keys.get(RadialLimits.EU_SPEED);
      card.secondary(
          "CSPD_QC", "speed", speedMps + " m/s", n -> Scorecard.grade(Math.abs(mps[n]), speedMps));
      if (cells.stream().anyMatch(radial -> radial.temporal().isPresent())) {
        double mostMps = keys.get(RadialLimits.EU_CHANGE);
        double[] change = changeMps(history.back(0));
        card.secondary(
            "VART_QC",
            "change since the map before",
            mostMps + " m/s",
            n -> Scorecard.grade(change[n], mostMps));
      } else {
        double variance = keys.get(RadialLimits.EU_VARIANCE);
        card.secondary(
            "VART_QC",
            "variance",
            variance + " m2/s2",
            n ->
                Scorecard.grade(
                    Math.pow(
                        cells
                            .get(n)
                            .spatial()
                            .map(Spread::deviation)
                            .orElse(cells.get(n).velocityMps().uncertainty()),
                        2),
                    variance));
      }
      card.secondary(
          "OWTR_QC",
          "over water",
          "not on land or in a masked sector",
          n -> Scorecard.passIf(!invalid.get(n)));
      List<Double> median = keys.get(RadialLimits.EU_MEDIAN);
      double[] eastKm = new double[mps.length];
      double[] northKm = new double[mps.length];
      for (int n = 0; n < mps.length; n++) {
        eastKm[n] = rangeKm[n] * sines[n];
        northKm[n] = rangeKm[n] * cosines[n];
      }
      double squaredKm = median.get(0) * median.get(0);
      card.secondary(
          "MDFL_QC",
          "median filter",
          median + " km, m/s",
          medians.grades(
              median.get(1),
              median.get(0),
              (a, b) ->
                  (eastKm[a] - eastKm[b]) * (eastKm[a] - eastKm[b])
                          + (northKm[a] - northKm[b]) * (northKm[a] - northKm[b])
                      <= squaredKm));
      List<Double> sector = keys.get(RadialLimits.EU_BEARING);
      boolean beams = map.observation().instrument().method() == Instrument.Method.BEAM_FORMING;
      Flag bearing =
          Scorecard.passIf(beams || RadialLimits.inSector(meanDeg, sector.get(0), sector.get(1)));
      card.secondary(
          "AVRB_QC",
          "average bearing",
          beams ? "always passed in beam forming" : sector + " degrees",
          n -> bearing);
      int fewest = keys.get(RadialLimits.EU_COUNT);
      card.secondary(
          "RDCT_QC", "radial count", "at least " + fewest, n -> Scorecard.passIf(valid >= fewest));
      card.europeanOverall();
    }

    private Flag syntax() {
      return map.origin()
          .map(
              origin ->
                  Scorecard.passIf(
                      IntStream.iterate(0, n -> n < cells.size(), n -> n + 1 + cells.size() / 10)
                          .allMatch(
                              n ->
                                  Geodesy.course(
                                              Geodesy.destination(
                                                  origin, bearingDeg[n], rangeKm[n]),
                                              cells.get(n).cell().position())
                                          .distanceKm()
                                      <= MISPLACED_KM)))
          .orElse(Flag.NOT_EVALUATED);
    }

    private boolean isMasked(int n, List<Arguments> sectors) {
      return !sectors.isEmpty()
          && sectors.stream()
              .anyMatch(
                  sector ->
                      rangeKm[n] >= sector.get(RadialLimits.SECTOR_BEYOND)
                          && RadialLimits.inSector(
                              bearingDeg[n],
                              sector.get(RadialLimits.SECTOR_FROM),
                              sector.get(RadialLimits.SECTOR_TO)));
    }

    /** By cell, since an earlier map. Three tests mostly look back to the same one. */
    private double[] changeMps(Optional<History<Measurement>.Earlier> earlier) {
      return changes.computeIfAbsent(
          earlier,
          same ->
              cells.stream().mapToDouble(history.change(earlier, Run::differenceMps)).toArray());
    }

    private static double differenceMps(Measurement a, Measurement b) {
      return Math.abs(a.velocityMps().value() - b.velocityMps().value());
    }
  }
}
