/**
 * What the nodes' dialogs do when they are open. The build generates the dialogs themselves into
 * this package, one {@code ...Parameters} class for each step.
 */
package org.solarstats.nodes.dialog;
