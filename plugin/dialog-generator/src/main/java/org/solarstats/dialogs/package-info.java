/**
 * Writes each node's dialog as Java source during the build. What the dialogs do when they are open
 * is in {@code org.solarstats.nodes.dialog}.
 */
package org.solarstats.dialogs;
