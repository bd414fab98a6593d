package org.solarstats.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams.
 *
 * @param interactive whether a person is watching, rather than a pipe or a scheduler
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {}
