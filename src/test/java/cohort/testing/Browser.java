package cohort.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, which opens pages from a server of the test's own and says what it saw. */
public final class Browser {
  private static final Path PROBE = Path.of("src/test/resources/browser/probe.html");

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private Browser() {}

  /**
   * A page as it was rendered.
   *
   * @param requests the addresses that it asked for, whether or not they answered
   * @param overflows whether it is wider than its window
   */
  public record Seen(
      String text,
      List<String> tags,
      List<String> requests,
      boolean overflows,
      List<Chart> charts,
      List<Tip> tips,
      Map<String, List<String>> members) {}

  /**
   * What the pointer finds over a row of a chart.
   *
   * @param title empty if the pointer finds something else there
   * @param fills the colours that are painted there, from the bottom up
   * @param ringed whether a black line runs around it
   */
  public record Tip(String title, double x, double y, List<String> fills, boolean ringed) {}

  /** An SVG element. Its marks are the filled shapes that take up room inside it. */
  public record Chart(double height, int marks, String text) {}

  /** Chromium, if it is on the PATH. */
  private static Optional<Path> find() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Opens these files of the folder in one run of the browser, and describes each by its name. */
  public static Map<String, Seen> open(Path folder, List<String> pages) throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", exchange -> serve(exchange, folder, pages));
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      Processes.Result run = run(folder, "--dump-dom", address + "/?" + String.join(",", pages));
      Matcher seen = Pattern.compile("SEEN:(%7B[^<\\s]*)").matcher(run.out());
      assertThat(seen.find()).as(run.err()).isTrue();
      return new Gson()
          .fromJson(URLDecoder.decode(seen.group(1), UTF_8), new TypeToken<Map<String, Seen>>() {});
    } finally {
      server.stop(0);
    }
  }

  /** Prints a file of the folder, and counts the sheets of paper. */
  public static long printedPages(Path folder, String page) throws Exception {
    Path pdf = folder.resolve(page + ".pdf");
    run(folder, "--print-to-pdf=" + pdf, folder.resolve(page).toUri().toString());
    return Pattern.compile("/Type /Page\\b")
        .matcher(Files.readString(pdf, ISO_8859_1))
        .results()
        .count();
  }

  private static Processes.Result run(Path folder, String task, String address) throws Exception {
    List<String> command = new ArrayList<>(List.of(find().orElseThrow().toString()));
    command.addAll(FLAGS);
    command.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      command.add("--no-sandbox");
    }
    command.addAll(List.of(task, address));
    return Processes.run(Map.of(), command);
  }

  /** Skips the test without Chromium, unless the build requires it. */
  public static void assumePresent() {
    assumeTrue(
        find().isPresent() || "required".equals(System.getProperty("cohort.browser")),
        "needs Chromium");
  }

  /** A page loses its security policy here, which would otherwise hide a fault in its markup. */
  private static void serve(HttpExchange exchange, Path folder, List<String> pages)
      throws IOException {
    String name = exchange.getRequestURI().getPath().substring(1);
    String text = " ";
    if (name.isEmpty() || pages.contains(name)) {
      text = Files.readString(name.isEmpty() ? PROBE : folder.resolve(name));
    }
    byte[] body = text.replace("Content-Security-Policy", "No-Policy").getBytes(UTF_8);
    exchange.getResponseHeaders().add("Content-Type", "text/html");
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
