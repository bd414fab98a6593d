package org.solarstats.engine.report.page;

import java.util.List;
import java.util.Optional;

/**
 * The steps that lead from the report's station table to one of its results.
 *
 * @param name of the file or folder that the result goes to; empty if it is only printed
 * @param allOutputs whether the result is all outputs of the last step, or only its first table
 * @param model the fit whose model table is the last step's second input
 */
public record Procedure(
    List<StepCall> steps, String name, boolean allOutputs, Optional<Procedure> model) {}
