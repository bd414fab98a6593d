/**
 * A factory for each node, and the adapter that makes a node from a step. Workflows store the
 * factories' names, so they stay in this package.
 */
package org.solarstats.nodes;
