package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The sites that the labels of pins or of a plan mean. A label that is the identifier of a row that
 * is only a site means that site, unless the sites' own cells in that column say otherwise.
 */
final class NamedSites {
  /** The numbers that an earlier run wrote here have nothing to do with sites' identifiers. */
  private static final String OWN_NUMBERS = "cluster(_before)*";

  private final Role role;
  private final Map<String, Integer> sites = new LinkedHashMap<>();
  private final Set<String> mereNumbers = new HashSet<>();

  NamedSites(Role role, Rows rows) {
    this.role = role;
    if (rows.keys().isEmpty() || !rows.hasOwnSites()) {
      return;
    }
    Column labels = rows.column(role);
    List<Integer> own =
        Arrays.stream(rows.sites()).filter(row -> rows.clientOf(row) < 0).boxed().toList();
    Set<String> carried =
        own.stream().map(row -> rows.table().text(row, labels)).collect(Collectors.toSet());
    Map<String, List<Integer>> byName =
        own.stream()
            .filter(row -> !rows.caption(row).isBlank())
            .collect(Collectors.groupingBy(row -> compared(rows.caption(row))));
    for (String label : rows.table().groups(labels, rows.clients()).names()) {
      List<Integer> found = byName.getOrDefault(compared(label), List.of());
      if (found.isEmpty()) {
        continue;
      }
      String cell = rows.table().text(found.get(0), labels);
      if (cell.equals(label) && found.size() == 1) {
        sites.put(label, rows.siteOf(found.get(0)));
      } else if (role.column().matches(OWN_NUMBERS) && label.matches("\\d+")) {
        mereNumbers.add(label);
      } else if (cell.isEmpty() && !carried.contains(label)) {
        bind(label, found, rows);
      }
    }
  }

  private static String compared(String name) {
    return Column.composed(name.strip());
  }

  private void bind(String label, List<Integer> found, Rows rows) {
    if (found.size() > 1) {
      throw new BadData(
          "Both %s and %s are called '%s', so that value in %s is ambiguous; make the sites'"
              + " identifiers unique.",
          rows.table().mention(found.get(0)), rows.table().mention(found.get(1)), label, role);
    }
    int site = rows.siteOf(found.get(0));
    if (sites.containsValue(site)) {
      throw new BadData(
          "The site '%s' is written in two ways in %s, which would be two clusters; write both"
              + " alike.",
          compared(label), role);
    }
    sites.put(label, site);
  }

  /** The place among the sites of the one that a label means, or -1. */
  int site(String label) {
    return sites.getOrDefault(label, -1);
  }

  /** What a label's cluster is called, so that a mere number never passes for a site. */
  String name(String label) {
    return mereNumbers.contains(label) ? "cluster " + label : label;
  }

  /** The report's line, if any label means a site. */
  List<Fact> describe() {
    return sites.isEmpty()
        ? List.of()
        : List.of(
            new Fact(
                "",
                Message.of(
                    "a site's identifier there means that site as the centre: %s",
                    Numbers.list(sites.keySet().stream().sorted().toList()))));
  }
}
