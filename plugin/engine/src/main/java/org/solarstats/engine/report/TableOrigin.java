package org.solarstats.engine.report;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.solarstats.engine.report.page.Instructions;

/**
 * What the node or the command knows of where the station table came from.
 *
 * @param name of its file, for the page's heading; empty if it is not known
 * @param files the files and folders that were read, which must stay as they are
 * @param warnings those given while it was made, which are complete once it has been scanned
 * @param isSlow whether a scan costs so much that the report should work on a copy
 */
public record TableOrigin(
    String name,
    List<Path> files,
    Supplier<List<String>> warnings,
    boolean isSlow,
    Instructions instructions) {}
