package cohort.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import weka.core.SerializationHelper;

/**
 * Records the release on the class path, given its version and its checkout. The Releasing section
 * of {@code CONTRIBUTING.md} has the command.
 */
public final class Recorder {
  private Recorder() {}

  public static void main(String[] args) throws Exception {
    // This fails if the folder exists, because a record is never written twice.
    Path release = Files.createDirectory(Inputs.RELEASES.resolve(args[0]));
    Path scratch = Files.createDirectories(Path.of("target", "recorder"));
    Signatures.promised().write(release.resolve("signatures.json"));
    HostOptions.observe().write(release.resolve("options.json"));
    HostOptions.observeElkiRuns().write(release.resolve("elki-runs.json"));
    CommandOutputs.flags().write(release.resolve("flags.json"));
    CommandOutputs.outputs(Inputs.cases("commands.txt"), scratch)
        .write(release.resolve("outputs.json"));
    CommandOutputs.defaults(Inputs.cases("defaults.txt"), scratch)
        .write(release.resolve("defaults.json"));
    Launcher.observe(Path.of(args[1], "cohort"), Launcher.CASES, scratch)
        .write(release.resolve("launcher.json"));

    Path models = Files.createDirectory(release.resolve("models"));
    for (ModelCase each : ModelCase.all()) {
      Object model = each.make();
      SerializationHelper.write(models.resolve(each.name() + ".model").toString(), model);
      // The object that was saved is described, so a field that never reached the file shows.
      each.describe(model).write(models.resolve(each.name() + ".json"));
    }
    for (Path file : Inputs.filesIn(ModelCase.FORMAT_1, ".model")) {
      Path record = file.resolveSibling(ModelCase.nameOf(file) + ".json");
      if (!Files.exists(record)) {
        ModelCase.describeFormat1(SerializationHelper.read(file.toString())).write(record);
      }
    }
  }
}
