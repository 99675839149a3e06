package cohort.bench;

import cohort.testing.PublicData;
import cohort.testing.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The time and the cost of whole builds, side by side with a release. */
final class AgainstRelease {
  private static final List<String> RADIUS_COMMANDS =
      List.of(
          "LUKCenter -N 10 -min-size 8% -max-size 12%",
          "LUKCenter -N 50 -min-size 1.5% -max-size 2.5%",
          "PrivateFairKCenter -N 10 -min-size 5%",
          "PrivateFairKCenter -N 50 -min-size 1%",
          "PrivateFairKCenter -N 20 -min-size 2% -outliers 1000",
          "PrivateFairKCenter -N 10 -min-size 5% " + TimedBuild.GROUPS,
          "ConstrainedClusterer -objective radius -N 20 -min-size 4% -max-size 6%");

  private final Path release;

  private AgainstRelease(Path release) {
    this.release = release;
  }

  static void run() throws Exception {
    Optional<Path> release = Checkouts.release();
    if (release.isPresent()) {
      AgainstRelease bench = new AgainstRelease(release.get());
      bench.equalSizes("sipu/s3.data", 15);
      bench.equalSizes("sipu/a3.data", 50);
      bench.equalSizes("uci/letter-recognition.data", 26);
      bench.generated(Peers.Request.NARROW);
      bench.generated(Peers.Request.WIDE);
      bench.generated(Peers.Request.MANY);
      bench.radius();
    }
  }

  private void equalSizes(String file, int clusters) throws Exception {
    String command =
        "BoundedKMeans -N " + clusters + " -equal-sizes -certify off" + Tables.UNSCALED;
    try (RowFile rows = RowFile.of(PublicData.numbers(file))) {
      compare(file, rows, command);
    }
  }

  private void generated(Peers.Request request) throws Exception {
    try (RowFile rows = RowFile.of(request.table().generate())) {
      compare(request.table().shape(), rows, request.command());
    }
  }

  private void radius() throws Exception {
    try (RowFile rows = RowFile.of(Blobs.MILLION.generate())) {
      for (String command : RADIUS_COMMANDS) {
        compare(Blobs.MILLION.shape(), rows, command);
      }
    }
  }

  private void compare(String table, RowFile rows, String command) throws Exception {
    Timing.print("%s: %s", table, command);
    Measured before = TimedBuild.in(release, command, rows);
    Timing.print("  release %s", before.describe());
    Measured now = TimedBuild.of(command, rows);
    Timing.print(
        "  now     %s; %.1f times faster, cost %+.3f%%",
        now.describe(), before.seconds() / now.seconds(), 100 * (now.cost() / before.cost() - 1));
  }
}
