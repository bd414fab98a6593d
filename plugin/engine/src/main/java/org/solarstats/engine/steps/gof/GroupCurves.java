package org.solarstats.engine.steps.gof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.goodness.EmpiricalDistribution;
import org.solarstats.engine.goodness.GoodnessResult;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.steps.gof.TestedGroup.Trial;
import org.solarstats.engine.text.NumberText;

/** What the figures draw of one group: its values and its tested models. */
final class GroupCurves {
  private static final String OBSERVED = "Observed";
  private static final int CURVE_STEPS = 400;
  private static final int MOST_QUANTILES = 100;
  private static final int MOST_BARS = 50;

  /** Bars that hold few steps of rounded values differ by how many they hold. */
  private static final int STEPS_IN_A_BAR = 5;

  private final TestedGroup group;
  private final Bins bins;
  private final List<Trial> trials;

  GroupCurves(TestedGroup group) {
    this.group = group;
    this.bins = group.bins().orElseThrow();
    this.trials = group.trials().stream().filter(trial -> trial.findings().isPresent()).toList();
  }

  String note() {
    Trial best = group.best();
    GoodnessResult found = best.findings().orElseThrow();
    return "n = %s, %s %s%s"
        .formatted(
            NumberText.count(found.total()),
            trials.size() > 1 ? label(best) + ": maximum error" : "maximum error",
            NumberText.decimals(best.error(), 3),
            Double.isNaN(found.p()) ? "" : ", p = " + NumberText.brief(found.p()));
  }

  List<Layer> densities() {
    Sample sample = group.data().sample();
    int finer = (int) Math.min(10 * Math.round(Math.sqrt(sample.n()) / 15), MOST_BARS);
    boolean refines =
        finer > bins.count()
            && (bins.upper() - bins.lower()) / finer >= STEPS_IN_A_BAR * group.rounding();
    Bins bars = refines ? new Bins(bins.lower(), bins.upper(), finer) : bins;
    Sample spread =
        sample.map(x -> trials.stream().anyMatch(t -> model(t).mass(x) > 0) ? Double.NaN : x);
    double[] heights =
        Arrays.stream(bars.counts(spread))
            .map(count -> count / sample.n() / bars.width())
            .toArray();
    return withModels(new Layer.Bars(OBSERVED, bars.edges(), heights), steps(), Mixture::density);
  }

  List<Layer> distributionFunctions() {
    EmpiricalDistribution tally = EmpiricalDistribution.of(values());
    double from = Math.min(bins.lower(), tally.values()[0]);
    double to = Math.max(bins.upper(), tally.values()[tally.size() - 1]);
    // Each point comes twice, just before it and at it, so that a jump is drawn upright.
    double[] x =
        Arrays.stream(new Bins(from, to, CURVE_STEPS).edges())
            .flatMap(at -> Arrays.stream(new double[] {Math.nextDown(at), at}))
            .toArray();
    return withModels(
        new Layer.Line(OBSERVED, x, tally.sharesUpTo(x), Layer.Stroke.OBSERVED), x, Mixture::cdf);
  }

  List<Layer> quantiles() {
    EmpiricalDistribution tally = EmpiricalDistribution.of(values());
    int count = (int) Math.min(tally.n(), MOST_QUANTILES);
    double[] levels = IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
    double[] observed = tally.quantiles(levels);
    double[] diagonal = {bins.lower(), bins.upper()};
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer.Line("", diagonal, diagonal, Layer.Stroke.GUIDE)));
    for (Trial trial : trials) {
      layers.add(
          new Layer.Points(
              label(trial), Arrays.stream(levels).map(model(trial)::quantile).toArray(), observed));
    }
    return layers;
  }

  /** Clipped where every model's fit clipped them, so that the gap drawn is the error given. */
  private Sample values() {
    List<Domain> domains = trials.stream().map(trial -> trial.model().domain()).distinct().toList();
    Domain domain = domains.get(0);
    return domains.size() == 1 && domain.ends() == Domain.Ends.CLIP
        ? group.data().sample().map(x -> Math.max(domain.lower(), Math.min(x, domain.upper())))
        : group.data().sample();
  }

  private double[] steps() {
    return new Bins(bins.lower(), bins.upper(), CURVE_STEPS).edges();
  }

  private List<Layer> withModels(
      Layer observed, double[] x, ToDoubleBiFunction<Mixture, Double> curve) {
    List<Layer> layers = new ArrayList<>(List.of(observed));
    for (Trial trial : trials) {
      double[] y = Arrays.stream(x).map(at -> curve.applyAsDouble(model(trial), at)).toArray();
      layers.add(new Layer.Line(label(trial), x, y, Layer.Stroke.MODEL));
    }
    return layers;
  }

  /** The family, with whatever else tells the group's models apart. */
  private String label(Trial trial) {
    List<Component> parts =
        model(trial).components().stream().filter(c -> !c.isPointMass()).toList();
    List<String> families =
        parts.stream().map(c -> c.distribution().family().label()).distinct().toList();
    String family =
        families.isEmpty()
            ? "Point masses"
            : String.join(" + ", families)
                + (parts.size() > families.size()
                    ? " mixture, " + parts.size() + " components"
                    : "");
    Stream<String> others =
        Stream.<Function<StoredModel, String>>of(StoredModel::name, StoredModel::method)
            .filter(cell -> trials.stream().map(Trial::model).map(cell).distinct().count() > 1)
            .map(cell -> cell.apply(trial.model()))
            .filter(text -> !text.isEmpty());
    // A paper's mixture is known by its method, such as "convolution".
    Stream<String> named =
        Stream.of(trial.model().method())
            .filter(
                method ->
                    parts.size() > 1 && !method.isEmpty() && !method.equals(SingleFamily.MLE));
    return Stream.of(Stream.of(family), others, named)
        .flatMap(texts -> texts)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static Mixture model(Trial trial) {
    return trial.model().model().orElseThrow();
  }
}
