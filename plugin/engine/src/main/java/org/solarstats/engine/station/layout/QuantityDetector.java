package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityVocabulary;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;

/** Gives each quantity the column whose heading names it best, unless a setting names one. */
public final class QuantityDetector {
  private static final Pattern BRACKETS = Pattern.compile("\\h*[(\\[].*");

  private final FileLayout layout;
  private final List<ColumnName> headings;
  private final IntPredicate free;

  private QuantityDetector(FileLayout layout, List<ColumnName> headings, IntPredicate usable) {
    this.layout = layout;
    this.headings = headings;
    this.free = usable.and(column -> !layout.uses(column));
  }

  public static void assign(
      FileLayout layout, List<ColumnName> headings, Settings settings, IntPredicate usable) {
    layout.unitsInHeadings = true;
    QuantityDetector detector = new QuantityDetector(layout, headings, usable);
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      if (settings.get(ReaderSettings.columnOf(quantity)).isEmpty()) {
        detector.assign(quantity);
      }
    }
  }

  private void assign(MeasuredQuantity quantity) {
    boolean global = quantity == MeasuredQuantity.GHI;
    List<Integer> usual = columns(c -> headings.get(c).names(quantity));
    List<Integer> mentioned =
        withNumbers(c -> headings.get(c).mentions(quantity) || isSymbol(quantity, c));
    if (usual.isEmpty() && global) {
      usual = columns(c -> headings.get(c).namesRadiation());
      // Beside shortwave radiation, H and G are the fluxes of heat.
      boolean certain = usual.size() == 1 && headings.get(usual.get(0)).name().length() > 1;
      usual = certain || mentioned.isEmpty() ? usual : List.of();
    }
    if (!usual.isEmpty()) {
      take(quantity, usual, quantity.isRadiation());
    } else if (!mentioned.isEmpty()) {
      layout.guessed.add(quantity);
      take(quantity, mentioned, global && columns(this::isOtherUsualName).isEmpty());
    } else if (global) {
      takeUnspecified();
    } else if (quantity == MeasuredQuantity.DNI) {
      withNumbers(c -> QuantityVocabulary.namesDirect(headings.get(c).words())).stream()
          .findFirst()
          .ifPresent(
              c ->
                  layout.remarks.add(
                      "Column %s is not used, because direct radiation may be given on a horizontal or on a normal plane. If it is direct normal irradiance, choose it in %s."
                          .formatted(
                              layout.grid.namesOf(List.of(c)), ReaderSettings.columnOf(quantity))));
    }
  }

  /** A table that is usable without the column in doubt is read, with a warning. */
  private boolean isOtherUsualName(int column) {
    return Arrays.stream(MeasuredQuantity.values()).anyMatch(headings.get(column)::names);
  }

  private void takeUnspecified() {
    List<Integer> found = withNumbers(c -> headings.get(c).mentionsRadiation());
    // A logger often gives one sensor's mean irradiance and its total.
    List<Integer> means =
        found.stream()
            .filter(c -> headings.get(c).unit().filter(RadiationUnit.W::equals).isPresent())
            .toList();
    found = means.size() == 1 ? means : found;
    if (found.size() == 1) {
      layout.guessed.add(MeasuredQuantity.GHI);
      take(MeasuredQuantity.GHI, found, false);
      layout.remarks.add(
          "Column %s is taken as global radiation on a horizontal plane, although its name does not say so. Another column can be chosen in %s."
              .formatted(
                  layout.grid.namesOf(found), ReaderSettings.columnOf(MeasuredQuantity.GHI)));
    }
  }

  /** The letters of the papers on Ångström's equation, which mean something only side by side. */
  private boolean isSymbol(MeasuredQuantity quantity, int column) {
    Predicate<String> beside =
        other -> IntStream.range(0, headings.size()).anyMatch(c -> symbol(c).matches(other));
    return switch (quantity) {
      case GHI ->
          (symbol(column).equals("H") || symbol(column).equals("Hm"))
              && beside.test("H_?[oO0₀]|[nS]|n/N|S/S[oO0]");
      case SUNSHINE ->
          (symbol(column).equals("n") && beside.test("N|H|Hm|Rs"))
              || (symbol(column).equals("S") && beside.test("S_?([oO0₀]|max)|H|Hm"));
      default -> false;
    };
  }

  private String symbol(int column) {
    return BRACKETS.matcher(layout.grid.names().get(column)).replaceFirst("");
  }

  private void take(MeasuredQuantity quantity, List<Integer> candidates, boolean stopsIfInDoubt) {
    List<Integer> found = preferred(quantity, candidates);
    if (found.size() > 1) {
      String doubt =
          "Each of the columns %s may be %s. Choose one in %s."
              .formatted(
                  layout.grid.namesOf(found), quantity.column(), ReaderSettings.columnOf(quantity));
      (stopsIfInDoubt
              ? layout.questions
              : quantity.isRadiation() ? layout.warnings : layout.remarks)
          .add(doubt);
      layout.inDoubt.add(quantity);
    }
    if (found.size() == 1 || stopsIfInDoubt) {
      layout.channels.put(quantity, headings.get(found.get(0)).channel(quantity, found.get(0)));
    }
  }

  /** The station table's own name goes first, and a duration goes before relative sunshine. */
  private List<Integer> preferred(MeasuredQuantity quantity, List<Integer> found) {
    List<String> names = found.stream().map(layout.grid.names()::get).toList();
    if (names.contains(quantity.column())
        && names.stream().noneMatch(name -> name.contains("(column "))) {
      return List.of(layout.grid.indexOf(quantity.column()));
    }
    List<Integer> absolute =
        found.stream()
            .filter(
                c ->
                    headings
                        .get(c)
                        .scale(quantity)
                        .filter(UnitConversion::isShareOfDaylight)
                        .isEmpty())
            .toList();
    return absolute.isEmpty() ? found : absolute;
  }

  private List<Integer> withNumbers(IntPredicate wanted) {
    return columns(wanted.and(c -> !new ColumnSample(layout.grid, c).holds(FirstLines.Kind.TEXT)));
  }

  private List<Integer> columns(IntPredicate wanted) {
    return IntStream.range(0, headings.size()).filter(free.and(wanted)).boxed().toList();
  }
}
