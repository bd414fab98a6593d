/**
 * Model and coefficient tables: how they are written, read, and matched with the groups of data.
 */
package org.solarstats.engine.model;
