package org.solarstats.engine.settings;

/**
 * A value that a dialog offers for a setting that also takes other values.
 *
 * @param text the value, as a command takes it and a workflow stores it
 * @param label what the dialog shows
 */
public record Suggestion(String text, String label) {}
