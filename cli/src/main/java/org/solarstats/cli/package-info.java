/** The command line: it parses commands, chains their steps, and prints or writes the results. */
package org.solarstats.cli;
