package org.solarstats.benchmarks;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.mixture.ComponentLimits;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.station.TableFile;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.sun.Ephemeris;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.sun.SunPath;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/**
 * The work that peers.py does with pvlib, SciPy and scikit-learn, under the same names. Each method
 * returns its answer, so that what is timed is what is checked.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class Kernels {
  private static final int MINUTES = 527_040;
  private static final long MINUTE = 60_000;
  private static final int STARTS = 5;

  private final Table indices = read("indices.csv");
  private final Table draws = read("draws.csv");

  /** Every zenith, then every g0. No slow term is kept from one call to the next. */
  @Benchmark
  public double[] sun() {
    SunPath sun = new SunPath(Ephemeris.standard(), new Site(47.796, 124.485, 170));
    long start = Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();
    double[] answer = new double[2 * MINUTES];
    for (int i = 0; i < MINUTES; i++) {
      sun.moveTo(start + i * MINUTE, MINUTE);
      answer[i] = sun.zenith();
      answer[MINUTES + i] = sun.g0();
    }
    return answer;
  }

  @Benchmark
  public double[] betaMixture() {
    return logLikelihood(Family.BETA, new Domain(0, 1, Domain.Ends.EXCLUDE), 2);
  }

  @Benchmark
  public double[] normalMixture() {
    return logLikelihood(Family.NORMAL, Domain.ALL, 3);
  }

  /** The Kolmogorov-Smirnov distance and its p-value, through the whole of both steps. */
  @Benchmark
  public double[] bootstrap() {
    Table model = run("beta", Map.of("confidence", "none"), draws);
    Table test = run("gof", Map.of("resamples", "999", "dependence", "none"), draws, model);
    return new double[] {test.numbers("ks")[0], test.numbers("ks_p")[0]};
  }

  private double[] logLikelihood(Family family, Domain domain, int size) {
    Sample sample = Sample.of(indices.numbers("kt"));
    LikelihoodMixture mixture =
        new LikelihoodMixture(family, domain, STARTS, ComponentLimits.STANDARD);
    return new double[] {
      sample.logLikelihood(mixture.ofSize(size).fit(sample).model().orElseThrow())
    };
  }

  private static Table run(String command, Map<String, String> texts, Rows... inputs) {
    Step step = Steps.named(command);
    return Outcome.of(step, step.configure(texts), List.of(inputs), FileAccess.local(), text -> {})
        .tables()
        .get(0)
        .collect();
  }

  private static Table read(String file) {
    return TableFile.open(FileAccess.local(), file, file, System.err::println).collect();
  }

  /** Prints each kernel's name and answer on a line. The inputs are in the working folder. */
  public static void main(String[] args) {
    Kernels kernels = new Kernels();
    System.out.println("sun " + Arrays.toString(kernels.sun()));
    System.out.println("betaMixture " + Arrays.toString(kernels.betaMixture()));
    System.out.println("normalMixture " + Arrays.toString(kernels.normalMixture()));
    System.out.println("bootstrap " + Arrays.toString(kernels.bootstrap()));
  }
}
