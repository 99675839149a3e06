package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A row shares its cluster with none of the rows that it names. */
public record Avoids(NamedRows named) implements Constraint {
  private static final Label LABEL = new Label("the rows to avoid", "-avoids");

  @Override
  public List<Role> roles() {
    return named.roles();
  }

  @Override
  public Constraint among(Table part) {
    return new Avoids(named.inPart());
  }

  private List<LinkedRows> pairs(Rows rows) {
    RowNames names = new RowNames(rows, Optional.of(named.identifiers()));
    return named.read(rows).stream()
        .map(
            naming -> {
              String cause =
                  "column '%s' of '%s'"
                      .formatted(naming.column().column(), names.captionOfRow(naming.row()));
              return LinkedRows.of(cause, rows, naming.row(), naming.named());
            })
        .toList();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    pairs(rows).forEach(pair -> pair.separate(LABEL, primitives));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    List<LinkedRows> pairs = pairs(rows);
    return List.of(
        Tally.ofFaults(
            "avoided rows that are met",
            breaches(rows, clusters).size(),
            pairs.stream().anyMatch(pair -> pair.isHeldApart(clusters))));
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.AVOIDS);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    List<Breach> breaches = new ArrayList<>();
    for (NamedRows.Naming naming : named.read(rows)) {
      int[] pair = {naming.row(), naming.named()};
      if (LinkedRows.of("", rows, pair).isJoined(clusters)) {
        Message text =
            Message.of(
                "%s avoids %s, but both are in %s",
                rows.mention(pair[0]),
                rows.mention(pair[1]),
                clusters.mention(clusters.ofTableRow(pair[0], rows)));
        breaches.add(Breach.ofRows(1, "", pair, rows, clusters, text));
      }
    }
    return breaches;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Avoids",
            Message.of(
                "no row is with one that it names in %s (%s)",
                named.describe(), Numbers.count(pairs(rows).size(), "name"))));
  }
}
