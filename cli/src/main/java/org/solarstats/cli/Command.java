package org.solarstats.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.step.Step;

/**
 * A parsed command.
 *
 * @param texts the settings that were given, by key
 * @param tables the locations of the input tables, less one that an earlier command hands on
 * @param paths every file that it reads
 */
record Command(
    Step step,
    Map<String, String> texts,
    List<String> tables,
    List<Path> paths,
    Optional<Path> out) {
  /** The part that concerns one step, where a command stands for two. */
  Command onlyFor(Step one) {
    Map<String, String> own = new LinkedHashMap<>(texts);
    own.keySet().retainAll(one.settings().stream().map(Setting::key).toList());
    return new Command(one, own, tables, paths, out);
  }
}
