package cohort.bench;

import cohort.api.Effort;
import cohort.testing.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** BoundedKMeans with bounds against what a user would run without them, on the same rows. */
final class Peers {
  /** Debian's packages are installed for this interpreter, whichever is first on the path. */
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  private static final int FITS = 30;

  /** A table, and the clusters that are asked of it. */
  record Request(Blobs table, int clusters, int minSize, int maxSize, String search) {
    static final Request NARROW = new Request(Blobs.NARROW, 50, 1_800, 2_200, "quick");
    static final Request WIDE = new Request(Blobs.WIDE, 256, 350, 430, "normal");
    static final Request MANY = new Request(Blobs.MANY, 2_000, 90, 110, "normal");

    /** The class and its options, with the default search. */
    String byDefault() {
      return "BoundedKMeans -N "
          + clusters
          + " -min-size "
          + minSize
          + " -max-size "
          + maxSize
          + " -certify off"
          + Tables.UNSCALED;
    }

    String command() {
      return byDefault() + " -search " + search;
    }
  }

  private Peers() {}

  static void run() throws Exception {
    if (!areInstalled()) {
      Timing.print(
          "Skipped: install the Debian packages python3-sklearn, python3-faiss and"
              + " libopenblas0-pthread.");
      return;
    }
    compare(Request.NARROW, List.of(Effort.QUICK));
    compare(Request.WIDE, List.of(Effort.QUICK, Effort.NORMAL));
    compare(Request.MANY, List.of(Effort.NORMAL));
  }

  private static void compare(Request request, List<Effort> efforts) throws Exception {
    Timing.print("%s: %s", request.table.shape(), request.byDefault());
    try (RowFile rows = RowFile.of(request.table.generate())) {
      Map<String, Fits> peers = new LinkedHashMap<>();
      for (String peer : List.of("scikit-learn", "FAISS")) {
        peers.put(
            peer,
            Fits.of(
                peer,
                Measured.allBy(
                    script(
                        peer,
                        rows.path().toString(),
                        String.valueOf(request.clusters),
                        String.valueOf(FITS),
                        String.valueOf(TimedFits.SECONDS)))));
      }
      for (Effort effort : efforts) {
        Fits ours =
            Fits.of(
                "Cohort " + effort.name().toLowerCase(Locale.ROOT),
                TimedFits.of(request, effort, rows, FITS));
        peers.forEach(
            (peer, theirs) ->
                Timing.print(
                    "    against %s: first %.2f and warm %.2f times as long, at %.4f times the"
                        + " cost",
                    peer,
                    ours.first.seconds() / theirs.first.seconds(),
                    ours.warm.seconds() / theirs.warm.seconds(),
                    ours.first.cost() / theirs.first.cost()));
      }
    }
  }

  /** The first fit of a process, and the median of the later half of its fits. */
  private record Fits(Measured first, Measured warm) {
    static Fits of(String name, List<Measured> all) {
      Measured warm = Measured.median(all.subList(all.size() / 2, all.size()));
      Timing.print("  %-14s first %6.2f s; warm %s", name, all.get(0).seconds(), warm.describe());
      return new Fits(all.get(0), warm);
    }
  }

  private static boolean areInstalled() throws IOException, InterruptedException {
    return Files.isExecutable(PYTHON)
        && script("check").redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
  }

  private static ProcessBuilder script(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(PYTHON.toString());
    command.add(Checkouts.current().resolve("src/bench/python/peers.py").toString());
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command);
    // These would keep OpenBLAS from choosing its fastest kernels for the processor.
    process.environment().remove("OPENBLAS_CORETYPE");
    process.environment().remove("OPENBLAS_L2_SIZE");
    return process;
  }
}
