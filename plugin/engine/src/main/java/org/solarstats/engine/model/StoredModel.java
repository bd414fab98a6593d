package org.solarstats.engine.model;

import java.util.Optional;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.table.GroupKey;

/**
 * One model of a model table. Texts that the table lacks are empty.
 *
 * @param name the cell of the optional {@code model} column
 * @param family the components' families, such as "weibull" or "point-mass+beta+beta"
 * @param model none where the group could not be fitted, which the status explains
 * @param recipe none for a typed-in or published model
 * @param row the model's first row in the table, from 1
 */
public record StoredModel(
    GroupKey group,
    String variable,
    String name,
    String family,
    String method,
    String status,
    Optional<Mixture> model,
    Optional<Recipe> recipe,
    SampleSummary evidence,
    int row) {

  /** The values that the fit took; all of them where the table does not say. */
  public Domain domain() {
    return recipe.map(Recipe::domain).orElse(Domain.ALL);
  }

  /** The estimator that gave this model, if the table tells and one column of values suffices. */
  public Optional<Estimator> estimator() {
    return recipe.flatMap(Estimators::of);
  }

  /** Whether the model was fitted to these values, before or after its domain's exclusions. */
  public boolean wasFittedTo(Sample values) {
    return evidence.describes(domain().admit(values));
  }
}
