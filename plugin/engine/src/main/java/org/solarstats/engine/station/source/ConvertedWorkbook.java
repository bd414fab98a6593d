package org.solarstats.engine.station.source;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A workbook whose sheets cannot be parsed one by one, and are therefore all held as text. */
final class ConvertedWorkbook implements Workbook {
  private record Sheet(SheetText text, byte[] bytes) {}

  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private long size;

  void add(String name, SheetText text) {
    size += text.length();
    sheets.put(name, new Sheet(text, text.drain()));
  }

  /** The characters in all sheets so far. */
  long size() {
    return size;
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public InputStream open(String name, Source source) {
    Sheet sheet = Objects.requireNonNull(sheets.get(name));
    sheet.text().warning(source.name()).ifPresent(source.notes()::warn);
    return new ByteArrayInputStream(sheet.bytes());
  }
}
