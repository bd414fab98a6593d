package org.solarstats.engine.settings;

/**
 * One of a setting's choices.
 *
 * @param spelling what commands take and workflows store, so it is permanent
 * @param label what a dialog shows
 */
public record Option<T>(T value, String spelling, String label) {}
