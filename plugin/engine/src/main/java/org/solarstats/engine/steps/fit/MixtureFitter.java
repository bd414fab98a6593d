package org.solarstats.engine.steps.fit;

import java.util.List;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.steps.common.FitterSettings;
import org.solarstats.engine.table.Schema;

/** A mixture of Betas or normals for each group. */
public final class MixtureFitter extends Fitter {
  @Override
  public String command() {
    return "mixture";
  }

  @Override
  public String title() {
    return "Mixture Fitter";
  }

  @Override
  public String summary() {
    return "Fits a mixture of Beta or normal distributions to an index with several peaks.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "distribution",
        "bimodal",
        "Gaussian",
        "normal",
        "Beta",
        "clearness",
        "air mass",
        "components",
        "Assuncao",
        "Assunção");
  }

  @Override
  public String description() {
    return """
        Over a few minutes the sky is mostly either cloudy or clear, so the clearness index has \
        two or more peaks, which no single distribution follows. A mixture gives each peak a \
        component and a weight. Group by air-mass class, since the clear peak moves with the sun.

        By default the fit is by maximum likelihood and the number of components is chosen for \
        you: mixtures of each size predict days that they were not fitted to, and the smallest \
        that does about as well as the best is taken. Unlike AIC and BIC, this is not misled by \
        the resemblance of neighbouring values. The same data always give the same model.

        No component may shrink to a spike or to next to no weight. Where one is held at such a \
        bound, the status says so: it usually means that there are too many components, or that \
        one value is repeated.

        The methods of Assunção, Escobedo and Oliveira (2003) are offered as published. With three \
        or more air-mass classes they also give each mean and variance as a quadratic in air mass, \
        and from those a model at any air mass in between.""";
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        FitterSettings.MODEL_PORT,
        FitterSettings.FREQUENCIES_PORT,
        Port.table(
            "sizes",
            "Sizes compared",
            "Where the number of components is chosen for you: each group's sizes, how well each"
                + " predicts held-out days, and which was chosen. Otherwise empty."),
        Port.table(
            "peaks",
            "Peaks",
            "For Assunção's methods: each group's cut, and the means and variances of its peaks,"
                + " as in the paper's Tables 3, 5 and 7. Otherwise empty."),
        Port.table(
            "quadratics",
            "Quadratics in air mass",
            "For Assunção's methods, grouped by air-mass class: each mean and variance as"
                + " a·m² + b·m + c in air mass m, as in the paper's Tables 4 and 6. Otherwise"
                + " empty."));
  }

  @Override
  public List<Setting<?>> settings() {
    return MixtureSettings.ALL;
  }

  @Override
  public void validate(Settings settings) {
    MixtureSettings.validate(settings);
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema schema = inputs.get(0);
    return settings
        .get(MixtureSettings.METHOD)
        .map(method -> new PeakFitting(method, settings, schema).plan())
        .orElseGet(() -> new LikelihoodFitting(settings, schema).plan());
  }
}
