package cohort.elki;

import cohort.core.model.Vocabulary;
import cohort.settings.Option;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** ELKI's vocabulary, in which Cohort's options have a prefix, and ELKI's own stay as they are. */
final class OptionNames {
  private static final Map<String, String> NAMES =
      Arrays.stream(Scheme.values())
          .flatMap(scheme -> scheme.options().stream())
          .collect(Collectors.toMap(Option::name, Option::elkiName, (first, second) -> first));

  static final Vocabulary ELKI = name -> "-" + NAMES.getOrDefault(name, name);

  private OptionNames() {}
}
