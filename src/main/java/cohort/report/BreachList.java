package cohort.report;

import cohort.constraint.Breach;
import cohort.constraint.Rule;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The report's section on what is broken, by name. The JSON has the lists whole. */
public final class BreachList {
  static final int MOST_LINES = 20;

  private BreachList() {}

  /** Nothing if no rule is soft and none is broken. */
  public static Sections of(Result result) {
    Sections sections = new Sections();
    if (!result.broken().isEmpty()) {
      sections.heading(heading(result));
    }
    for (BrokenRule rule : result.broken()) {
      sections.fact(rule.soft() ? "Wish" : "Hard rule", rule.summary());
      List<Message> lines =
          rule.rule().equals(Rule.PIN.word()) ? moves(rule, result) : places(rule);
      lines.stream().limit(MOST_LINES).forEach(line -> sections.fact("", line));
      if (lines.size() > MOST_LINES) {
        sections.fact("", "and " + (lines.size() - MOST_LINES) + " more such lines");
      }
    }
    return sections;
  }

  /** Wishes are listed even if none breaks. */
  public static String heading(Result result) {
    return result.broken().stream().allMatch(rule -> rule.soft() && rule.amount() == 0)
        ? "Wishes, all met"
        : "What breaks";
  }

  /** The largest first, so that a cut list loses the least. */
  private static List<Message> places(BrokenRule rule) {
    return rule.breaches().stream()
        .sorted(Comparator.comparingDouble(Breach::amount).reversed())
        .map(Breach::text)
        .toList();
  }

  /** One line for all the rows that go from one pin to one cluster. */
  private static List<Message> moves(BrokenRule rule, Result result) {
    List<Message> lines = new ArrayList<>();
    Map<List<Object>, List<Breach>> byWay = new LinkedHashMap<>();
    for (Breach breach : rule.breaches()) {
      if (breach.clusters().size() == 1 && breach.clusters().get(0) >= 0) {
        List<Object> way = List.of(breach.subject(), breach.clusters().get(0));
        byWay.computeIfAbsent(way, key -> new ArrayList<>()).add(breach);
      } else {
        lines.add(breach.text());
      }
    }
    byWay.values().stream()
        .sorted(Comparator.<List<Breach>>comparingInt(List::size).reversed())
        .forEach(moved -> lines.add(move(moved, result)));
    return lines;
  }

  private static Message move(List<Breach> moved, Result result) {
    int to = moved.get(0).clusters().get(0);
    List<String> names = moved.stream().map(breach -> breach.names().get(0)).toList();
    List<Integer> rows = moved.stream().map(breach -> breach.rows().get(0)).toList();
    return Message.of(
        "%s from %s to %s: %s",
        moved.size(),
        moved.get(0).subject(),
        Objects.requireNonNullElse(result.clusters().get(to).name(), "cluster " + to),
        names.stream().anyMatch(String::isBlank)
            ? Message.of(rows.size() == 1 ? "row %s" : "rows %s", Message.rows(rows))
            : Numbers.list(names));
  }
}
