package org.solarstats.engine.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.text.NumberText;

/** Chooses by Akaike's information criterion among the families that were fitted to one group. */
final class BestFamily {
  private final Table table;
  private final Map<String, Integer> groupsByFamily = new TreeMap<>();

  BestFamily(Table table) {
    this.table = table;
  }

  /**
   * The model with the lowest AIC, if the candidates are fits of different families to one sample.
   * A family that had to leave values out, as the Weibull leaves out zeros, has a likelihood that
   * cannot be compared, so it yields to those that describe more of the values.
   */
  Optional<StoredModel> among(List<StoredModel> candidates) {
    if (candidates.size() < 2
        || candidates.stream().map(StoredModel::family).distinct().count() < candidates.size()) {
      return Optional.empty();
    } else if (candidates.stream().allMatch(each -> each.model().isEmpty())) {
      return Optional.of(candidates.get(0));
    }
    List<StoredModel> fitted = candidates.stream().filter(m -> m.model().isPresent()).toList();
    boolean oneSample =
        fitted.stream().map(m -> m.evidence().n() + m.evidence().excluded()).distinct().count()
            == 1;
    if (!oneSample || fitted.stream().anyMatch(model -> Double.isNaN(aic(model)))) {
      return Optional.empty();
    }
    Optional<StoredModel> best =
        fitted.stream()
            .min(
                Comparator.comparingDouble((StoredModel model) -> model.evidence().excluded())
                    .thenComparingDouble(this::aic));
    best.ifPresent(model -> groupsByFamily.merge(model.family(), 1, Integer::sum));
    return best;
  }

  /** Says what was chosen, since the output does not. */
  void warn(Monitor monitor) {
    if (groupsByFamily.isEmpty()) {
      return;
    }
    String families =
        groupsByFamily.size() == 1
            ? groupsByFamily.keySet().iterator().next()
            : groupsByFamily.entrySet().stream()
                .map(each -> each.getKey() + " for " + NumberText.counted(each.getValue(), "group"))
                .collect(Collectors.joining(", "));
    monitor.warn(
        "The model table has several distribution families, so the one with the "
            + "lowest AIC is used: "
            + families
            + ". To use another, choose it in "
            + ModelSelector.USE
            + ".");
  }

  private double aic(StoredModel model) {
    return table.schema().has(ModelColumns.AIC)
            && table.schema().field(ModelColumns.AIC).type().isNumber()
        ? table.numbers(ModelColumns.AIC)[model.row() - 1]
        : Double.NaN;
  }
}
