package org.solarstats.engine.steps.modelling;

import java.util.List;
import java.util.Map;
import org.solarstats.engine.table.GroupKey;

/**
 * Each group's equation.
 *
 * @param target what the equations predict
 */
record CoefficientTable(List<String> by, String target, Map<GroupKey, Coefficients> groups) {
  static final String TERM = "term";
  static final String ESTIMATE = "estimate";
  static final String PREDICTOR_MIN = "predictor_min";
  static final String PREDICTOR_MAX = "predictor_max";
  static final String TARGET = "target";
  static final String STATUS = "status";
}
