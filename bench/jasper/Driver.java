import com.fasterxml.jackson.databind.*;
import java.io.*;
import java.math.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.time.*;
import java.util.*;
import java.util.regex.*;
import net.sf.jasperreports.engine.*;
import net.sf.jasperreports.engine.data.*;
import net.sf.jasperreports.engine.design.*;
import net.sf.jasperreports.engine.export.*;
import net.sf.jasperreports.engine.export.oasis.*;
import net.sf.jasperreports.engine.export.ooxml.*;
import net.sf.jasperreports.engine.fonts.*;
import net.sf.jasperreports.engine.query.*;
import net.sf.jasperreports.engine.type.TextAdjustEnum;
import net.sf.jasperreports.engine.util.*;
import net.sf.jasperreports.engine.xml.JRXmlLoader;
import net.sf.jasperreports.export.*;
import net.sf.jasperreports.renderers.*;
import net.sf.jasperreports.renderers.util.RendererUtil;
import net.sf.jasperreports.repo.*;

/** Fills one case folder (report.jrxml + input.json) with JasperReports. The `jasper` script beside it lists the commands. */
public class Driver {
  static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
      .setNodeFactory(com.fasterxml.jackson.databind.node.JsonNodeFactory.withExactBigDecimals(true));
  static final Map<String, FontFace> FACES = new HashMap<>();
  static Driver current;

  final Path folder;
  final JsonNode input;
  final ZoneId zone;
  final Locale locale;
  final List<FontFamily> fonts = new ArrayList<>();
  final Map<String, JasperReport> compiled = new HashMap<>();
  final Map<String, Class<?>> fieldClasses = new HashMap<>();
  final SimpleJasperReportsContext context = new SimpleJasperReportsContext() {
    @Override @SuppressWarnings("unchecked")
    public <T> List<T> getExtensions(Class<T> type) {
      if (type == RepositoryService.class) return (List<T>) List.of(new Folder());
      if (type.getName().contains("ParameterContributor")) return List.of();
      return super.getExtensions(type);
    }
  };

  public static void main(String[] args) throws Exception {
    for (String language : List.of("sql", "SQL", "plsql", "hql", "ejbql"))
      DefaultJasperReportsContext.getInstance().setProperty("net.sf.jasperreports.query.executer.factory." + language, NamedRows.class.getName());
    switch (args.length > 1 ? args[0] : "") {
      case "render" -> {
        Driver driver = new Driver(Path.of(args[1]));
        JasperPrint print = driver.fill(driver.report("report.jrxml"));
        for (String out : Arrays.copyOfRange(args, 2, args.length)) Files.write(Path.of(out), driver.export(print, out));
      }
      case "expect" -> { for (String folder : Arrays.copyOfRange(args, 1, args.length)) expect(Path.of(folder)); }
      case "bench" -> new Driver(Path.of(args[1])).bench(args.length > 2 ? Double.parseDouble(args[2]) : 20,
          args.length > 3 && !args[3].startsWith("--") ? args[3] : "pdf", Arrays.asList(args).contains("--recompile"));
      default -> {
        System.err.println("usage: jasper render CASE OUT... | expect CASE... | bench CASE [SECONDS [FORMAT] [--recompile]]");
        System.exit(2);
      }
    }
    System.exit(0);
  }

  Driver(Path folder) throws Exception {
    this.folder = folder.toAbsolutePath();
    input = JSON.readTree(folder.resolve("input.json").toFile());
    zone = ZoneId.of(input.path("timeZone").asText("UTC"));
    locale = Locale.forLanguageTag(input.path("locale").asText("en-US"));
    Locale.setDefault(locale);
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    Thread.currentThread().setContextClassLoader(new URLClassLoader(new URL[] {this.folder.toUri().toURL()}, Driver.class.getClassLoader()));
    // The fonts in use come first: JasperReports rereads the file of every family that it passes over.
    Set<String> names = new LinkedHashSet<>();
    for (File file : folder.toFile().listFiles((dir, name) -> name.matches(".*\\.(jrxml|jrtx)"))) {
      Matcher font = Pattern.compile("(?:fontName|face)=\\\\?[\"']([^\"'\\\\]+)").matcher(new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8));
      while (font.find()) names.add(font.group(1));
    }
    names.addAll(List.of("SansSerif", "Serif", "Monospaced", "Dialog", "DejaVu Sans", "DejaVu Serif", "DejaVu Sans Mono"));
    for (String name : names) if (!name.equals("JasperReports Icons")) fonts.add(family(name));
    context.setExtensions(FontFamily.class, fonts);
    current = this;
  }

  /** Writes expected.pdf, texts.json for what the fill put in each text box, and masks.json for charts, barcodes and SVG. */
  static void expect(Path folder) throws Exception {
    String[] outcome = {"failed\tno answer in 30 s"};
    Thread worker = new Thread(() -> {
      try {
        Driver driver = new Driver(folder);
        JasperPrint print = driver.fill(driver.report("report.jrxml"));
        if (print.getPages().isEmpty()) throw new JRException("no pages");
        byte[] pdf = driver.export(print, ".pdf");
        List<int[]> masks = new ArrayList<>();
        for (int page = 0; page < print.getPages().size(); page++) driver.mask(print.getPages().get(page).getElements(), page, 0, 0, masks);
        Files.write(folder.resolve("expected.pdf"), pdf);
        JSON.writeValue(folder.resolve("texts.json").toFile(), driver.texts(print));
        if (!masks.isEmpty()) JSON.writeValue(folder.resolve("masks.json").toFile(), masks);
        outcome[0] = "ok\t" + print.getPages().size();
      } catch (Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) root = root.getCause();
        outcome[0] = "failed\t" + root.toString().replaceAll("\\s+", " ").replaceAll("^(.{300}).*", "$1");
      }
    });
    worker.setDaemon(true);
    worker.start();
    worker.join(30_000);
    worker.interrupt();
    System.out.println(folder + "\t" + outcome[0]);
  }

  List<Map<String, Object>> texts(JasperPrint print) {
    Set<UUID> stretching = new HashSet<>();
    for (JasperReport report : compiled.values())
      JRElementsVisitor.visitReport(report, new JRVisitorSupport() {
        @Override public void visitTextField(JRTextField field) {
          if (field.getTextAdjust() == TextAdjustEnum.STRETCH_HEIGHT) stretching.add(field.getUUID());
        }
      });
    List<Map<String, Object>> texts = new ArrayList<>();
    for (int page = 0; page < print.getPages().size(); page++) addTexts(print.getPages().get(page).getElements(), page, 0, 0, stretching, texts);
    return texts;
  }

  void addTexts(List<JRPrintElement> elements, int page, int left, int top, Set<UUID> stretching, List<Map<String, Object>> texts) {
    for (JRPrintElement element : elements) {
      int x = left + element.getX(), y = top + element.getY();
      if (element instanceof JRPrintFrame frame)
        addTexts(frame.getElements(), page, x + frame.getLineBox().getLeftPadding(), y + frame.getLineBox().getTopPadding(), stretching, texts);
      else if (element instanceof JRPrintText box) {
        JRStyledText fitted = JRStyledTextUtil.getInstance(context).getStyledText(box, JRStyledTextAttributeSelector.getAllSelector(context));
        if (fitted != null)
          texts.add(Map.of("page", page, "x", x, "y", y, "width", box.getWidth(), "height", box.getHeight(),
              "stretches", stretching.contains(box.getUUID()), "text", fitted.getText()));
      }
    }
  }

  void mask(List<JRPrintElement> elements, int page, int left, int top, List<int[]> masks) throws JRException {
    for (JRPrintElement element : elements) {
      int x = left + element.getX(), y = top + element.getY();
      if (element instanceof JRPrintFrame frame)
        mask(frame.getElements(), page, x + frame.getLineBox().getLeftPadding(), y + frame.getLineBox().getTopPadding(), masks);
      else if (element instanceof JRPrintImage image && image.getRenderer() != null && !(image.getRenderer() instanceof ResourceRenderer)
          && (!(image.getRenderer() instanceof DataRenderable data) || RendererUtil.getInstance(context).isSvgData(data)))
        masks.add(new int[] {page, x, y, element.getWidth(), element.getHeight()});
    }
  }

  /** Warms up for half of the time, then reports the median fill + export of the second half. */
  void bench(double seconds, String format, boolean recompile) throws Exception {
    List<Double> times = new ArrayList<>();
    int pages = 0, bytes = 0;
    long start = System.nanoTime();
    while (times.isEmpty() || System.nanoTime() - start < seconds * 1e9) {
      long before = System.nanoTime();
      if (recompile) compiled.clear();
      JasperPrint print = fill(report("report.jrxml"));
      bytes = export(print, "." + format).length;
      pages = print.getPages().size();
      if (before - start >= seconds * 0.5e9) times.add((System.nanoTime() - before) / 1e6);
    }
    Collections.sort(times);
    System.out.println(JSON.writeValueAsString(new TreeMap<>(Map.of("medianMs", times.get(times.size() / 2), "runs", times.size(), "pages", pages, "bytes", bytes))));
  }

  JasperReport report(String location) throws JRException {
    String name = baseName(location).replaceAll("\\.jasper$", ".jrxml");
    if (!compiled.containsKey(name)) {
      JasperDesign design = JRXmlLoader.load(context, new ByteArrayInputStream(bytes(name)));
      if (design.getResourceBundle() != null) design.setResourceBundle(design.getResourceBundle().replaceAll(".*[./]", ""));
      JasperReport report = JasperCompileManager.getInstance(context).compile(design);
      List<JRDataset> datasets = new ArrayList<>(List.of(report.getMainDataset()));
      if (report.getDatasets() != null) datasets.addAll(List.of(report.getDatasets()));
      for (JRDataset dataset : datasets)
        if (dataset.getFields() != null) for (JRField field : dataset.getFields()) fieldClasses.put(field.getName(), field.getValueClass());
      compiled.put(name, report);
    }
    return compiled.get(name);
  }

  JasperPrint fill(JasperReport report) throws Exception {
    Map<String, Object> parameters = new HashMap<>(Map.of(JRParameter.REPORT_LOCALE, locale, JRParameter.REPORT_TIME_ZONE, TimeZone.getTimeZone(zone)));
    for (JRParameter parameter : report.getParameters())
      if (input.path("parameters").hasNonNull(parameter.getName()))
        parameters.put(parameter.getName(), convert(input.get("parameters").get(parameter.getName()), parameter.getValueClass()));
    JasperFillManager filler = JasperFillManager.getInstance(context);
    if (input.has("rows")) return filler.fill(report, parameters, new Rows(input.get("rows")));
    if (!input.has("dataFile")) return filler.fill(report, parameters, new JREmptyDataSource(1));
    String file = input.get("dataFile").asText();
    InputStream data = new ByteArrayInputStream(bytes(file));
    if (file.endsWith(".xml")) parameters.put("XML_DATA_DOCUMENT", JRXmlUtils.parse(data));
    else parameters.put(file.endsWith(".json") ? "JSON_INPUT_STREAM" : "CSV_INPUT_STREAM", data);
    return filler.fill(report, parameters);
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  byte[] export(JasperPrint print, String name) throws JRException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String format = name.replaceAll(".*\\.", "");
    Exporter exporter = switch (format) {
      case "pdf" -> new JRPdfExporter(context);
      case "xlsx" -> new JRXlsxExporter(context);
      case "docx" -> new JRDocxExporter(context);
      case "odt" -> new JROdtExporter(context);
      case "ods" -> new JROdsExporter(context);
      case "rtf" -> new JRRtfExporter(context);
      case "csv" -> new JRCsvExporter(context);
      case "txt" -> new JRTextExporter(context);
      case "html" -> new HtmlExporter(context);
      case "xml" -> new JRXmlExporter(context);
      default -> throw new JRException("unknown format " + format);
    };
    exporter.setExporterInput(new SimpleExporterInput(print));
    exporter.setExporterOutput(switch (format) {
      case "html" -> new SimpleHtmlExporterOutput(out);
      case "xml" -> new SimpleXmlExporterOutput(out);
      case "rtf", "csv", "txt" -> new SimpleWriterExporterOutput(out);
      default -> new SimpleOutputStreamExporterOutput(out);
    });
    exporter.exportReport();
    return out.toByteArray();
  }

  /** Turns a JSON value into the class that the template declares for it. */
  Object convert(JsonNode value, Class<?> type) throws JRException {
    if (value == null || value.isNull()) return null;
    if (value.isArray()) {
      if (JRDataSource.class.isAssignableFrom(type)) return new Rows(value);
      List<Object> list = new ArrayList<>();
      for (JsonNode item : value) list.add(convert(item, Object.class));
      return list;
    }
    if (value.isObject()) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key : (Iterable<String>) value::fieldNames) map.put(key, convert(value.get(key), fieldClasses.getOrDefault(key, Object.class)));
      return map;
    }
    String text = value.asText();
    return switch (type.getName()) {
      case "java.lang.String" -> text;
      case "java.lang.Boolean" -> Boolean.valueOf(text);
      case "java.lang.Character" -> text.charAt(0);
      case "java.lang.Byte" -> Byte.valueOf(text);
      case "java.lang.Short" -> Short.valueOf(text);
      case "java.lang.Integer" -> Integer.valueOf(text);
      case "java.lang.Long" -> Long.valueOf(text);
      case "java.lang.Float" -> Float.valueOf(text);
      case "java.lang.Double", "java.lang.Number" -> Double.valueOf(text);
      case "java.math.BigDecimal" -> new BigDecimal(text);
      case "java.math.BigInteger" -> new BigInteger(text);
      case "java.util.Date" -> new Date(millis(text));
      case "java.sql.Date" -> new java.sql.Date(millis(text));
      case "java.sql.Time" -> new java.sql.Time(millis(text));
      case "java.sql.Timestamp" -> new java.sql.Timestamp(millis(text));
      case "java.time.LocalDate" -> LocalDate.parse(text);
      case "java.time.LocalDateTime" -> LocalDateTime.ofInstant(Instant.ofEpochMilli(millis(text)), zone);
      case "java.io.InputStream" -> new ByteArrayInputStream(bytes(text));
      case "java.awt.Image", "java.awt.image.BufferedImage" -> net.sf.jasperreports.engine.util.JRImageLoader.getInstance(context).loadAwtImageFromBytes(bytes(text));
      case "net.sf.jasperreports.engine.JasperReport" -> report(text);
      default -> value.isBoolean() ? value.asBoolean() : value.isInt() ? value.asInt() : value.isNumber() ? value.decimalValue() : text;
    };
  }

  long millis(String iso) {
    return (iso.length() == 10 ? LocalDate.parse(iso).atStartOfDay(zone).toInstant() : Instant.parse(iso)).toEpochMilli();
  }

  static String baseName(String location) { return location.replaceAll(".*[/\\\\:]", ""); }

  byte[] bytes(String location) throws JRException {
    try (InputStream builtIn = location.startsWith("net/sf/jasperreports/") ? Driver.class.getResourceAsStream("/" + location) : null) {
      return builtIn != null ? builtIn.readAllBytes() : Files.readAllBytes(folder.resolve(baseName(location)));
    } catch (IOException | InvalidPathException missing) {
      throw new JRException("missing resource <" + baseName(location) + ">");
    }
  }

  static FontFamily family(String name) {
    String dejaVu = System.getProperty("fonts.dejavu") + "/", liberation = System.getProperty("fonts.liberation") + "/Liberation";
    String lower = name.toLowerCase(Locale.ROOT);
    boolean isDejaVu = lower.matches("dejavu (sans|serif|sans mono)");
    String stem = isDejaVu ? dejaVu + (lower.endsWith("mono") ? "DejaVuSansMono" : lower.endsWith("serif") ? "DejaVuSerif" : "DejaVuSans")
        : liberation + (lower.matches(".*(courier|mono|consol).*") ? "Mono"
        : lower.matches("serif|liberation serif|.*(times|georgia|garamond|cambria).*") ? "Serif" : "Sans");
    String slant = stem.contains("DejaVuSans") ? "Oblique" : "Italic";
    SimpleFontFamily family = new SimpleFontFamily(DefaultJasperReportsContext.getInstance());
    family.setName(name);
    family.setNormalFace(face(stem + (isDejaVu ? "" : "-Regular")));
    family.setBoldFace(face(stem + "-Bold"));
    family.setItalicFace(face(stem + "-" + slant));
    family.setBoldItalicFace(face(stem + "-Bold" + slant));
    family.setPdfEncoding("Identity-H");
    family.setPdfEmbedded(true);
    return family;
  }

  static SimpleFontFace face(String stem) {
    return (SimpleFontFace) FACES.computeIfAbsent(stem, key -> {
      SimpleFontFace face = new SimpleFontFace(DefaultJasperReportsContext.getInstance());
      face.setTtf(stem + ".ttf");
      return face;
    });
  }

  /** Finds every resource in the case folder by its last path segment. */
  class Folder implements RepositoryService {
    public Resource getResource(String uri) { return null; }
    public void saveResource(String uri, Resource resource) { throw new UnsupportedOperationException(); }
    public <K extends Resource> K getResource(String uri, Class<K> type) {
      try {
        if (type == ReportResource.class) {
          ReportResource resource = new ReportResource();
          resource.setReport(report(uri));
          return type.cast(resource);
        }
        if (type != InputStreamResource.class) return null;
        InputStreamResource resource = new InputStreamResource();
        resource.setInputStream(new ByteArrayInputStream(bytes(uri)));
        return type.cast(resource);
      } catch (JRException failure) {
        throw new JRRuntimeException(failure);
      }
    }
  }

  /** JSON rows. It extends the bean source because templates often declare that class. */
  class Rows extends JRBeanCollectionDataSource {
    final JsonNode rows;
    int index = -1;
    Rows(JsonNode rows) { super(List.of()); this.rows = rows; }
    @Override public boolean next() { return ++index < rows.size(); }
    @Override public void moveFirst() { index = -1; }
    @Override public int getRecordCount() { return rows.size(); }
    @Override public JRBeanCollectionDataSource cloneDataSource() { return new Rows(rows); }
    @Override public Object getFieldValue(JRField field) throws JRException { return convert(rows.get(index).get(field.getName()), field.getValueClass()); }
  }

  /** Answers a SQL query with the rows that input.json gives under the dataset's name. */
  public static class NamedRows extends AbstractQueryExecuterFactory {
    public Object[] getBuiltinParameters() { return null; }
    public boolean supportsQueryParameterType(String className) { return true; }
    public JRQueryExecuter createQueryExecuter(JasperReportsContext context, JRDataset dataset, Map<String, ? extends JRValueParameter> parameters) {
      return new JRQueryExecuter() {
        public JRDataSource createDatasource() { return current.new Rows(current.input.path("datasets").path(dataset.getName())); }
        public void close() {}
        public boolean cancelQuery() { return false; }
      };
    }
  }
}
