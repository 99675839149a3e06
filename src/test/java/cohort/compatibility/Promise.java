package cohort.compatibility;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;

/** The records of what a manual promises. Saved models are not among them, so none is excused. */
enum Promise {
  NAMES,
  OPTIONS,
  COMMANDS,
  DEFAULTS;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Path file(Path release) {
    return release.resolve(word() + ".json");
  }

  /** What the build on the class path does with some classes or cases. */
  Facts observe(Collection<String> subjects, Path scratch) throws Exception {
    return switch (this) {
      case NAMES -> Signatures.offered(subjects);
      case OPTIONS -> HostOptions.observe(subjects);
      case COMMANDS -> CommandOutputs.outputs(subjects, scratch);
      case DEFAULTS -> CommandOutputs.defaults(subjects, scratch);
    };
  }
}
