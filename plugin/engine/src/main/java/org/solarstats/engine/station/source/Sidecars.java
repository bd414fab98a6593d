package org.solarstats.engine.station.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that networks pack beside their data. They are skipped without a warning. */
final class Sidecars {
  /** Design days, statistics and the same year for other programs, beside an EPW file. */
  private static final Pattern OF_EPW = Pattern.compile("(.*)\\.(ddy|stat|rain|clm|wea|pvsyst)");

  /** FLUXNET and AmeriFlux: coarser time steps, reanalysis and site descriptions. */
  private static final Pattern OF_TOWER =
      Pattern.compile("(.*(?:flx|amf|icos)_[a-z]{2}-\\w{3})_.*");

  private static final Pattern TOWER_RECORD =
      Pattern.compile(".*_(fullset|subset|fluxmet|base)_h[hr]_.*\\.csv");

  /** DWD's lists of sites and instruments. */
  private static final Pattern METADATA =
      Pattern.compile("(.*[/\\\\])?((stations)?metadaten|beschreibung)_[^/\\\\]*");

  private static final Pattern DOCUMENT =
      Pattern.compile("(.*/)?(read_?me|licen[cs]e|citation|data_?policy)[^/]*|.*\\.pdf");

  private final Set<String> names;
  private final Set<String> towers;
  private final boolean archive;

  /** For the files of one folder or archive. */
  Sidecars(List<String> files, boolean archive) {
    this.names = files.stream().map(Sidecars::lower).collect(Collectors.toSet());
    this.towers =
        names.stream()
            .filter(TOWER_RECORD.asMatchPredicate())
            .map(OF_TOWER::matcher)
            .filter(Matcher::matches)
            .map(tower -> tower.group(1))
            .collect(Collectors.toSet());
    this.archive = archive;
  }

  /** Whether a file belongs to another one, whose data it may repeat, and so must not be read. */
  boolean accompaniesAnother(String file) {
    Matcher epw = OF_EPW.matcher(lower(file));
    Matcher tower = OF_TOWER.matcher(lower(file));
    return (epw.matches() && names.contains(epw.group(1) + ".epw"))
        || (tower.matches()
            && towers.contains(tower.group(1))
            && !TOWER_RECORD.matcher(lower(file)).matches());
  }

  /** Whether a file is expected to hold no measurements. It may still tell where the station is. */
  boolean isDescription(String file) {
    return METADATA.matcher(lower(file)).matches()
        || (archive && DOCUMENT.matcher(lower(file)).matches());
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
