package cohort.settings;

import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The least rows of each group in a cluster, as typed: one number for all, or some by name. */
public record GroupMinimums(int forAll, Map<String, Integer> byName) {
  static Optional<GroupMinimums> parse(String text) {
    if (!text.contains("=")) {
      return Parsers.whole(text)
          .filter(count -> count >= 0)
          .map(count -> new GroupMinimums(count, Map.of()));
    }
    Map<String, Integer> byName = new LinkedHashMap<>();
    // A name may itself hold "=" or ",", so only "=digits" before a comma or the end closes one.
    Matcher entry = Pattern.compile("\\G\\s*(.+?)\\s*=\\s*(\\d{1,9})\\s*(,|$)").matcher(text);
    int end = 0;
    while (entry.find() && byName.put(entry.group(1), Integer.valueOf(entry.group(2))) == null) {
      end = entry.end();
    }
    return end == text.length() ? Optional.of(new GroupMinimums(0, byName)) : Optional.empty();
  }

  /** A number for each group. */
  public int[] of(Groups groups) {
    byName.keySet().stream()
        .filter(name -> !groups.names().contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new Refusal(
                  "-group-min-size names the group '%s', which no training row has; the groups are"
                      + " %s.",
                  name, Numbers.list(groups.names()));
            });
    return groups.names().stream().mapToInt(name -> byName.getOrDefault(name, forAll)).toArray();
  }
}
