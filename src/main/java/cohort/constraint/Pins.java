package cohort.constraint;

import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.SiteLink;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rows with the same value in a column share a cluster, which takes that value as its name. Rows
 * with different values do not, and an empty cell is free. A pinned site is the centre of its pin's
 * cluster, and of no other pin's, and so is the site that a value {@link NamedSites names}.
 */
public record Pins(Role role) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  /** The rows of each pin, by the name of its cluster. */
  private Map<String, LinkedRows> pins(Rows rows) {
    NamedSites named = new NamedSites(role, rows);
    Map<String, LinkedRows> pins = new LinkedHashMap<>();
    LinkedRows.byValue(role, rows, false)
        .forEach((label, pin) -> pins.put(named.name(label), pin.at(named.site(label))));
    return pins;
  }

  private static int[] oneClientOfEach(Stream<LinkedRows> pins) {
    return pins.flatMapToInt(pin -> Arrays.stream(pin.clients()).limit(1)).toArray();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Label label = label();
    Collection<LinkedRows> pins = pins(rows).values();
    String cause = "column '" + role.column() + "', with one row for each of its pins,";
    primitives.separate(new Link(label, cause, oneClientOfEach(pins.stream())));
    for (LinkedRows pin : pins) {
      pin.merge(label, rows, primitives);
      for (int site : pin.sites()) {
        int[] others = oneClientOfEach(pins.stream().filter(other -> !other.equals(pin)));
        primitives.link(new SiteLink(label, pin.cause(), site, others, false));
      }
    }
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Collection<LinkedRows> pins = pins(rows).values();
    int[] taken =
        pins.stream()
            .flatMapToInt(pin -> pin.labels(clusters).distinct())
            .filter(label -> label >= 0)
            .toArray();
    return List.of(
        Tally.ofFaults(
            "pins in '" + role.column() + "' that are broken",
            pins.stream().filter(pin -> pin.isTorn(clusters)).count()
                + taken.length
                - Arrays.stream(taken).distinct().count(),
            pins.stream()
                .flatMapToInt(pin -> Arrays.stream(pin.clients()))
                .anyMatch(clusters::isDisplaced)));
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.PIN);
  }

  @Override
  public void compileSoft(Rows rows, Primitives.Builder wished, Primitives.Builder hard) {
    Payment.Targets targets = targets(rows);
    wished.pay(targets);
    hard.open(Arrays.stream(targets.sites()).filter(site -> site >= 0).toArray());
  }

  private Payment.Targets targets(Rows rows) {
    return LinkedRows.asTargets(pins(rows).values(), rows, this::site, 1);
  }

  private int site(LinkedRows pin, Rows rows) {
    pin.checkOneSite(label(), rows);
    return pin.sites().length == 0 ? -1 : pin.sites()[0];
  }

  private Label label() {
    return new Label("the pins in '" + role.column() + "'", role.option());
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    Map<Integer, String> names = clusterNames(rows, clusters);
    List<Breach> breaches = new ArrayList<>();
    pins(rows)
        .forEach(
            (name, pin) -> {
              for (int row : pin.tableRows(rows)) {
                int cluster = clusters.ofTableRow(row, rows);
                boolean isClosedSite =
                    cluster < 0 && rows.clientOf(row) < 0 && pin.clients().length > 0;
                if (isClosedSite || (cluster >= 0 && !name.equals(names.get(cluster)))) {
                  Message text =
                      isClosedSite
                          ? Message.of("%s is not the centre of %s", rows.mention(row), name)
                          : Message.of(
                              "%s moves from %s to %s",
                              rows.mention(row),
                              name,
                              names.getOrDefault(cluster, "cluster " + cluster));
                  breaches.add(Breach.ofRows(1, name, new int[] {row}, rows, clusters, text));
                }
              }
            });
    return breaches;
  }

  @Override
  public int namedClusters(Rows rows) {
    return pins(rows).size();
  }

  /**
   * Pins and clusters are paired one to one, so that the fewest rows have moved. A scored plan that
   * uses the pins' names has paired them itself.
   */
  @Override
  public Map<Integer, String> clusterNames(Rows rows, Clusters clusters) {
    if (!clusters.names().isEmpty()
        && clusters.names().values().stream().anyMatch(pins(rows)::containsKey)) {
      return clusters.names();
    }
    // No pin has the site -2, which stands in for a centre that is no site.
    int[] sites =
        clusters.sites().length > 0 ? clusters.sites() : Indices.filled(clusters.count(), -2);
    List<Map.Entry<String, LinkedRows>> pins = List.copyOf(pins(rows).entrySet());
    Map<Integer, String> names = new HashMap<>();
    try (Workers one = new Workers(1, stage -> {})) {
      int[] homes = SemiSupervised.homes(targets(rows), clusters.labels(), sites, new Run(one, 0));
      for (int pin = 0; pin < pins.size(); pin++) {
        int home = homes[pin];
        if (pins.get(pin).getValue().labels(clusters).anyMatch(label -> label == home)) {
          names.put(home, pins.get(pin).getKey());
        }
      }
    }
    // A pin that keeps none of its rows takes a cluster that keeps no pin.
    Set<String> used = new HashSet<>(names.values());
    Iterator<String> leftOver =
        pins.stream()
            .filter(pin -> pin.getValue().sites().length == 0 && !used.contains(pin.getKey()))
            .map(Map.Entry::getKey)
            .iterator();
    for (int cluster = 0; cluster < clusters.count() && leftOver.hasNext(); cluster++) {
      names.computeIfAbsent(cluster, unnamed -> leftOver.next());
    }
    return names;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    Fact pins = new Fact("Pins", "each value in '" + role.column() + "' has a cluster of its own");
    return Stream.concat(Stream.of(pins), new NamedSites(role, rows).describe().stream()).toList();
  }
}
