package org.solarstats.engine.figure;

import java.util.List;

/**
 * One group's part of a figure.
 *
 * @param note a short line under the title, such as "n = 372, α = 3.24, β = 3.67"; may be empty
 * @param layers from back to front; layers of one label have one colour and one legend entry
 */
public record Panel(String title, String note, List<Layer> layers) {}
