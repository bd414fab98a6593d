package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Finds the legacy code page of a text. A table has too few words for letter statistics to be
 * reliable, so the words that its headings usually hold are tried first.
 */
final class CodePageDetector {
  private record Language(String words, List<String> codePages) {
    Language(String words, String... codePages) {
      this(words, List.of(codePages));
    }
  }

  /** Date, time, station, radiation, sunshine and temperature, or their stems. */
  private static final List<Language> LANGUAGES =
      List.of(
          new Language("年月日|日時|日付|時刻|地点|日射|日照|気温", "windows-31j", "EUC-JP"),
          new Language("日期|时间|站点|台站|站号|辐射|辐照|日照|气温|温度", "GB18030"),
          new Language("日期|時間|測站|輻射|日射|日照|氣溫|溫度", "x-windows-950"),
          new Language("일시|날짜|시간|지점|일사|일조|기온", "x-windows-949"),
          new Language(
              "дата|время|месяц|станц|радиац|радіац|солн|температ",
              "windows-1251",
              "KOI8-R",
              "IBM866"),
          new Language("ημερομ|ώρα|σταθμ|ακτινοβ|ηλιοφ|θερμοκρ", "windows-1253"),
          new Language("วันที่|เวลา|สถานี|รังสี|อุณหภูมิ", "x-windows-874"),
          new Language("תאריך|שעה|תחנה|קרינה|טמפרטורה", "windows-1255"),
          new Language("تاريخ|محطة|شعاع|حرارة|تابش", "windows-1256"),
          new Language("güneş|ışınım|sıcaklı|yağış|\\byıl\\b", "windows-1254"),
          new Language(
              "słonecz|miesiąc|dzień|całkowit|średni|záření|sluneč|měsíc|zračenj|hőmérs|\\bčas\\b",
              "windows-1250",
              "ISO-8859-2"));

  /** The detector names the standards, but Windows writes these supersets of them. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "SHIFT_JIS", "windows-31j",
          "EUC-KR", "x-windows-949",
          "BIG5", "x-windows-950",
          "TIS620", "x-windows-874",
          "MACCYRILLIC", "windows-1251");

  /** In Western text, accents and signs such as ° stand alone or in pairs among ASCII letters. */
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{4}|(?:[\\x81-\\x83][\\x40-\\xfc]){2}");

  private CodePageDetector() {}

  /** Nothing for ASCII and UTF-8. */
  static Optional<Charset> of(byte[] start) {
    if (Encodings.isAscii(start, 0, start.length) || isUtf8(start)) {
      return Optional.empty();
    }
    String bytes =
        new String(start, ISO_8859_1)
            .lines()
            .filter(line -> line.chars().anyMatch(c -> c > 127))
            .distinct()
            .collect(Collectors.joining("\n"));
    byte[] sample = bytes.getBytes(ISO_8859_1);
    return byWords(sample)
        .or(() -> OTHER_SCRIPT.matcher(bytes).find() ? byStatistics(sample) : Optional.empty())
        .or(() -> Optional.of(Encodings.WESTERN));
  }

  /** A few stray bytes among many valid characters do not count against it. */
  private static boolean isUtf8(byte[] start) {
    ByteBuffer in = ByteBuffer.wrap(start);
    CharBuffer out = CharBuffer.allocate(start.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    int invalid = 0;
    while (decoder.decode(in, out, false).isError()) {
      in.get();
      invalid++;
    }
    return invalid == 0 || out.flip().chars().filter(c -> c > 127).count() > 4L * invalid;
  }

  private static Optional<Charset> byWords(byte[] sample) {
    Optional<Charset> best = Optional.empty();
    long most = 0;
    for (Language language : LANGUAGES) {
      Pattern words = Pattern.compile(language.words(), Pattern.UNICODE_CHARACTER_CLASS);
      for (String name : language.codePages()) {
        if (Charset.isSupported(name)) {
          String text = new String(sample, Charset.forName(name)).toLowerCase(Locale.ROOT);
          long count = words.matcher(text).results().count();
          if (count > most) {
            most = count;
            best = Optional.of(Charset.forName(name));
          }
        }
      }
    }
    return best;
  }

  private static Optional<Charset> byStatistics(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample, 0, sample.length);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(name -> SUPERSETS.getOrDefault(name, name))
        .filter(name -> !name.startsWith("UTF") && Charset.isSupported(name))
        .map(Charset::forName);
  }
}
