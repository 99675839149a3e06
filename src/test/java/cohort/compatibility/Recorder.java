package cohort.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import weka.core.SerializationHelper;

/**
 * Records the release on the class path, given the name of its folder and its built checkout. The
 * Releasing section of {@code CONTRIBUTING.md} has the command.
 */
public final class Recorder {
  private Recorder() {}

  public static void main(String[] args) throws Exception {
    Path release = Inputs.RELEASES.resolve(args[0]);
    Path scratch = Files.createDirectory(Path.of("target", "recorder"));
    Facts names = Signatures.shown(Path.of(args[1]));
    names.write(Promise.NAMES.file(release));
    for (Promise promise : List.of(Promise.OPTIONS, Promise.COMMANDS, Promise.DEFAULTS)) {
      promise
          .observe(
              promise == Promise.OPTIONS ? names.subjects() : Inputs.cases(promise.word() + ".txt"),
              scratch)
          .write(promise.file(release));
    }

    Files.createDirectory(release.resolve("models"));
    for (ModelCase each : ModelCase.all(release)) {
      Object model = each.make(scratch);
      SerializationHelper.write(each.file(".model").toString(), model);
      // The object that was saved is described, so a field that never reached the file shows.
      each.describe(model).write(each.file(".json"));
    }
    Files.createDirectory(release.resolve("centres"));
    for (CentresCase each : CentresCase.all(release)) {
      each.save(scratch);
      each.describe(scratch).write(each.answers());
    }
  }
}
