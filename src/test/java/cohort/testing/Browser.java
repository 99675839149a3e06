package cohort.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
          "--dump-dom");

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
      List<Chart> charts) {}

  /** An SVG element. Its marks are the filled shapes that take up room inside it. */
  public record Chart(double height, int marks, String text) {}

  /** Chromium, if it is on the PATH. */
  public static Optional<Path> find() {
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
      List<String> command = new ArrayList<>(List.of(find().orElseThrow().toString()));
      command.addAll(FLAGS);
      command.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
      if (System.getProperty("user.name").equals("root")) {
        // Chromium does not start as root with its sandbox.
        command.add("--no-sandbox");
      }
      command.add(
          "http://127.0.0.1:" + server.getAddress().getPort() + "/?" + String.join(",", pages));
      Processes.Result run = Processes.run(Map.of(), command);
      Matcher seen = Pattern.compile("SEEN:(%7B[^<\\s]*)").matcher(run.out());
      assertThat(seen.find()).as(run.err()).isTrue();
      return new Gson()
          .fromJson(URLDecoder.decode(seen.group(1), UTF_8), new TypeToken<Map<String, Seen>>() {});
    } finally {
      server.stop(0);
    }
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
