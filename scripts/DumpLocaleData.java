import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.text.*;
import java.time.format.*;
import java.util.*;
import java.util.function.Function;
import java.util.stream.*;

/**
 * Writes the symbols and patterns that JDK 17 formats with (Unicode CLDR 39), one locale a line, each holding only
 * what differs from its parent. Run with JDK 17: java scripts/DumpLocaleData.java platform/jrxml/java/locale
 */
public class DumpLocaleData {
  static final List<String> TRADED_CURRENCIES = List.of("USD", "EUR", "GBP", "JPY", "CNY", "INR", "BRL", "CAD", "AUD", "MXN");

  public static void main(String[] arguments) throws Exception {
    try (var out = new PrintStream(arguments[0] + "/locales.tsv", StandardCharsets.UTF_8)) { writeLocales(out); }
    try (var out = new PrintStream(arguments[0] + "/regions.tsv", StandardCharsets.UTF_8)) { writeRegions(out); }
    try (var out = new PrintStream(arguments[0] + "/zones.tsv", StandardCharsets.UTF_8)) { writeZones(out); }
  }

  static void writeLocales(PrintStream out) {
    var locales = new TreeMap<String, Locale>();
    for (Locale available : Locale.getAvailableLocales()) {
      Locale plain = new Locale(available.getLanguage(), available.getCountry());
      if (!plain.getLanguage().isEmpty()) locales.put(plain.toString(), plain);
    }
    out.print("root\t" + difference(describe(Locale.ROOT), Map.of()) + "\n");
    locales.forEach((name, locale) -> {
      Locale parent = locale.getCountry().isEmpty() ? Locale.ROOT : new Locale(locale.getLanguage());
      out.print(name + "\t" + difference(describe(locale), describe(parent)) + "\n");
    });
  }

  static void writeRegions(PrintStream out) {
    for (String country : Locale.getISOCountries()) {
      Locale locale = new Locale("en", country);
      Currency currency = Currency.getInstance(locale);
      Calendar calendar = new GregorianCalendar(locale);
      out.print(country + "\t" + (currency == null ? "XXX" : currency) + "\t" + calendar.getFirstDayOfWeek() + "\t"
          + calendar.getMinimalDaysInFirstWeek() + "\n");
    }
    Currency.getAvailableCurrencies().stream().sorted(Comparator.comparing(Currency::toString))
        .forEach(currency -> out.print(currency + "\t" + currency.getDefaultFractionDigits() + "\n"));
  }

  static void writeZones(PrintStream out) {
    for (String id : new TreeSet<>(List.of(TimeZone.getAvailableIDs()))) {
      TimeZone zone = TimeZone.getTimeZone(id);
      out.print(id);
      for (int style : new int[] {TimeZone.SHORT, TimeZone.LONG})
        out.print("\t" + zone.getDisplayName(false, style, Locale.US) + "\t" + zone.getDisplayName(true, style, Locale.US));
      out.print("\n");
    }
  }

  static Map<String, String> describe(Locale locale) {
    var data = new LinkedHashMap<String, String>();
    describeNumbers(locale, data);
    describeNames(locale, data);
    data.put("datePatterns", byStyle(style -> pattern(style, null, locale)));
    data.put("timePatterns", byStyle(style -> pattern(null, style, locale)));
    data.put("dateTimePatterns", byStyle(style -> pattern(style, style, locale)
        .replace(pattern(style, null, locale), "{1}").replace(pattern(null, style, locale), "{0}")));
    return data;
  }

  static void describeNumbers(Locale locale, Map<String, String> data) {
    var symbols = DecimalFormatSymbols.getInstance(locale);
    data.put("zero", quote(symbols.getZeroDigit()));
    data.put("decimal", quote(symbols.getDecimalSeparator()));
    data.put("grouping", quote(symbols.getGroupingSeparator()));
    data.put("monetaryDecimal", quote(symbols.getMonetaryDecimalSeparator()));
    data.put("monetaryGrouping", quote(symbols.getMonetaryGroupingSeparator()));
    data.put("minus", quote(new DecimalFormat("-0", symbols).getPositivePrefix()));
    data.put("percent", quote(new DecimalFormat("%0", symbols).getPositivePrefix()));
    data.put("perMille", quote(new DecimalFormat("\u20300", symbols).getPositivePrefix()));
    data.put("exponent", quote(symbols.getExponentSeparator()));
    data.put("infinity", quote(symbols.getInfinity()));
    data.put("notANumber", quote(symbols.getNaN()));
    data.put("currencySymbol", quote(symbols.getCurrencySymbol()));
    data.put("numberPattern", quote(((DecimalFormat) NumberFormat.getInstance(locale)).toPattern()));
    data.put("percentPattern", quote(((DecimalFormat) NumberFormat.getPercentInstance(locale)).toPattern()));
    data.put("currencyPattern", quote(((DecimalFormat) NumberFormat.getCurrencyInstance(locale)).toPattern()));
    for (String code : TRADED_CURRENCIES) data.put(code, quote(Currency.getInstance(code).getSymbol(locale)));
  }

  static void describeNames(Locale locale, Map<String, String> data) {
    var symbols = DateFormatSymbols.getInstance(locale);
    data.put("months", list(Stream.of(symbols.getMonths()).limit(12)));
    data.put("shortMonths", list(Stream.of(symbols.getShortMonths()).limit(12)));
    data.put("standaloneMonths", standaloneMonths("LLLL", locale));
    data.put("shortStandaloneMonths", standaloneMonths("LLL", locale));
    data.put("weekdays", list(Stream.of(symbols.getWeekdays()).skip(1)));
    data.put("shortWeekdays", list(Stream.of(symbols.getShortWeekdays()).skip(1)));
    data.put("dayHalves", list(Stream.of(symbols.getAmPmStrings()).limit(2)));
    data.put("eras", list(Stream.of(symbols.getEras())));
  }

  static String standaloneMonths(String pattern, Locale locale) {
    var format = new SimpleDateFormat(pattern, locale);
    return list(IntStream.range(0, 12).mapToObj(month -> format.format(new GregorianCalendar(2020, month, 15).getTime())));
  }

  static String pattern(FormatStyle date, FormatStyle time, Locale locale) {
    DateFormat format = time == null ? DateFormat.getDateInstance(date.ordinal(), locale)
        : date == null ? DateFormat.getTimeInstance(time.ordinal(), locale)
        : DateFormat.getDateTimeInstance(date.ordinal(), time.ordinal(), locale);
    return ((SimpleDateFormat) format).toPattern();
  }

  static String byStyle(Function<FormatStyle, String> pattern) {
    return list(Stream.of(FormatStyle.values()).map(pattern));
  }

  static String difference(Map<String, String> own, Map<String, String> parent) {
    return own.entrySet().stream().filter(entry -> !entry.getValue().equals(parent.get(entry.getKey())))
        .map(entry -> quote(entry.getKey()) + ":" + entry.getValue()).collect(Collectors.joining(",", "{", "}"));
  }

  static String list(Stream<String> items) {
    return items.map(DumpLocaleData::quote).collect(Collectors.joining(",", "[", "]"));
  }

  static String quote(Object text) {
    return '"' + text.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
