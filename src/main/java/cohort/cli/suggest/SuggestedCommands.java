package cohort.cli.suggest;

import cohort.cli.syntax.ParsedWords;
import cohort.core.model.Numbers;
import cohort.io.TableFile;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Commands that fit an inspected table, ready to be pasted into a shell. Nothing is solved here, so
 * a rule that the table might not allow is soft.
 */
public final class SuggestedCommands {
  private static final int MOST = 3;

  /** Few enough clusters to read about. The user will know better. */
  private static final int CLUSTERS = 4;

  private static final int FOLDS = 5;

  /** How far a load may lie from an even share, in percent of that share. */
  private static final int LEEWAY = 4;

  /** The people who share each combination in a release. */
  private static final int CROWD = 5;

  private final List<String> input = new ArrayList<>();
  private final TableFile file;
  private final FirstRows rows;

  private final Clues clues;
  private final List<String> neighbours;

  /** A command, and what it is for. */
  public record Suggestion(String purpose, String line) {}

  /** {@code faulty} are the columns for which {@code cohort cluster} would refuse the file. */
  public SuggestedCommands(ParsedWords given, TableFile file, FirstRows rows, Set<Integer> faulty) {
    this.file = file;
    this.rows = rows;

    clues = new Clues(file, rows, faulty);
    neighbours = rows.isWhole() ? Place.neighbours(clues.columns) : List.of();
    String path = given.operands().get(0);
    input.add(path.matches("(?s)-.+") ? "./" + path : path);
    for (Option<?> option : CommandOptions.READING) {
      if (given.has(option)) {
        input.addAll(List.of(option.toString(), given.text(option)));
      }
    }
  }

  /** What keeps a column out of the commands, though it seems meant for one. */
  public List<String> warnings() {
    return clues.identity.map(Identity::warnings).orElse(List.of());
  }

  /** The columns that name other rows, where an empty cell is no missing value. */
  public List<String> references() {
    return clues.references().stream().map(column -> column.name).toList();
  }

  /** The likeliest first. None if no column is of use, or for a matrix of distances. */
  public List<Suggestion> all() throws IOException {
    if (file.isSquare()) {
      return List.of();
    }
    List<Suggestion> found = new ArrayList<>();
    clues.place.ifPresent(place -> found.addAll(byPlace(place)));
    boolean areFriends = !clues.references().isEmpty();
    if (clues.people.areSeen() || areFriends) {
      boolean isConfidential = clues.people.sensitive().isPresent() && !areFriends;
      List<Suggestion> privacy = privacy(isConfidential);
      found.addAll(isConfidential ? privacy : alike());
      found.addAll(isConfidential ? alike() : privacy);
    }
    found.addAll(similar());
    if (clues.place.isEmpty() && !clues.people.areSeen()) {
      found.addAll(folds());
    }
    return found.stream().limit(MOST).toList();
  }

  private List<Suggestion> byPlace(Place place) {
    List<Suggestion> found = new ArrayList<>();
    found.add(
        clues.sites.map(marks -> openSites(place, marks)).orElseGet(() -> territories(place)));
    clues.plan.ifPresent(
        plan ->
            found.addAll(
                Clues.isNamedLikePlan(plan) ? 0 : 1,
                List.of(scoreTerritories(place, plan), realign(place, plan))));
    return found;
  }

  private CommandDraft at(String command, Place place) {
    return start(command)
        .add("-objective", "median")
        .add(place.onGlobe() ? "-distance" : "-scale", place.onGlobe() ? "great-circle" : "none")
        .columns("-columns", file.isMap() ? List.of() : List.of(place.first(), place.second()))
        .column("-site-attribute", clues.sites.map(SiteMarks::column));
  }

  private Suggestion territories(Place place) {
    int count = few(CLUSTERS);
    CommandDraft draft = even(connected(at("cluster", place)).add("-N", "" + count), count);
    return saving(draft, "territories")
        .to(
            "Form compact territories%s, with %s."
                .formatted(
                    List.of("", ", each in one piece", ", each in one piece but for islands")
                        .get(neighbours.size()),
                    evenness()));
  }

  private Suggestion openSites(Place place, SiteMarks marks) {
    int count = Math.max(marks.required(), Math.min(few(CLUSTERS), (marks.sites() + 1) / 2));
    CommandDraft draft =
        at("cluster", place).add("-N", "" + count).column("-weight-attribute", clues.amount);
    return saving(draft, "served")
        .to(
            "Open %s of the %s, so that the clients have the shortest way."
                .formatted(count, Numbers.count(marks.sites(), "site")));
  }

  private Suggestion scoreTerritories(Place place, SeenColumn plan) {
    return scoring(even(at("score", place), clues.sizes(plan).size()), plan)
        .to(
            "Judge column %s as the present plan: how compact and even it is."
                .formatted(plan.listed()));
  }

  private Suggestion realign(Place place, SeenColumn plan) {
    int count = clues.sizes(plan).size();
    CommandDraft draft =
        connected(at("cluster", place)).add("-N", "" + count).columns("-pin", List.of(plan));
    return saving(even(draft, count, "pin"), "realigned")
        .to("Change column %s in few rows, to get %s.".formatted(plan.listed(), evenness()));
  }

  private CommandDraft connected(CommandDraft draft) {
    neighbours.forEach(source -> draft.add("-contiguous", source));
    return draft;
  }

  /** Wishes for even loads or sizes, and then for the other rules. */
  private CommandDraft even(CommandDraft draft, int count, String... soft) {
    clues.amount.ifPresentOrElse(
        amount ->
            draft.add(
                "-load",
                amount.name
                    + percent(100 - LEEWAY, count, RoundingMode.FLOOR)
                    + percent(Math.min(100 + LEEWAY, 100 * count), count, RoundingMode.CEILING)),
        () -> draft.add("-equal-sizes"));
    String rule = clues.amount.isPresent() ? "load" : "size";
    return draft.list("-soft", Stream.concat(Stream.of(rule), Stream.of(soft)).toList());
  }

  private static String percent(int whole, int parts, RoundingMode rounding) {
    BigDecimal share =
        BigDecimal.valueOf(whole).divide(BigDecimal.valueOf(parts), new MathContext(2, rounding));
    return ":" + share.toPlainString() + "%";
  }

  private String evenness() {
    return clues
        .amount
        .map(amount -> "even totals of column " + amount.listed())
        .orElse("even sizes");
  }

  /** Alike groups refuse weighted rows. */
  private List<Suggestion> alike() {
    List<SeenColumn> friends = clues.identity.map(Identity::friends).orElse(List.of());
    List<SeenColumn> foes = clues.identity.map(Identity::foes).orElse(List.of());
    Optional<SeenColumn> family =
        clues
            .people
            .family()
            .filter(
                column -> !clues.references().contains(column) && !clues.faulty.contains(column));
    Optional<SeenColumn> plan = clues.plan.filter(column -> clues.place.isEmpty());
    if (rows.isWeighted() || measured().allMatch(column -> isSetAside(column, plan))) {
      return List.of();
    }
    List<String> soft = new ArrayList<>();
    List<String> wishes = new ArrayList<>();
    CommandDraft draft = start("cluster").add("-objective", "alike");
    draft.add("-N", "" + plan.map(column -> clues.sizes(column).size()).orElse(few(CLUSTERS)));
    for (Wish wish :
        List.of(
            new Wish("avoids", foes, "nobody with one to avoid"),
            new Wish(
                "together", family.stream().toList(), "the rows of one family or person together"),
            new Wish("friends", friends, "everyone with a row that they name"))) {
      if (!wish.columns.isEmpty()) {
        draft.columns("-" + wish.rule, wish.columns);
        soft.add(wish.rule);
        wishes.add(", " + wish.words);
      }
    }
    List<Suggestion> found = new ArrayList<>();
    found.add(
        saving(measuring(draft.list("-soft", soft), plan), "groups")
            .to(
                "Form classes, teams or folds that are alike"
                    + String.join("", wishes)
                    + "."
                    + clues.identity.map(Identity::doubt).orElse("")));
    plan.ifPresent(
        column -> {
          CommandDraft score = start("score").add("-objective", "alike", "-soft", "size");
          found.add(
              scoring(score.add("-equal-sizes"), column)
                  .to(
                      "Judge how alike the present groups in column %s are."
                          .formatted(column.listed())));
        });
    return found;
  }

  private record Wish(String rule, List<SeenColumn> columns, String words) {}

  private List<Suggestion> similar() {
    if (measured().findAny().isEmpty()) {
      return List.of();
    }
    CommandDraft draft = start("cluster").add("-N", "" + few(CLUSTERS), "-equal-sizes");
    return List.of(
        saving(measuring(draft, Optional.empty()), "labelled")
            .to("Put rows that resemble each other together, in clusters of equal size."));
  }

  private List<Suggestion> folds() {
    if (rows.isWeighted() || measured().findAny().isEmpty() || few(FOLDS) < FOLDS) {
      return List.of();
    }
    CommandDraft draft = start("cluster").add("-objective", "alike", "-N", "" + FOLDS);
    return List.of(
        saving(measuring(draft, Optional.empty()), "folds")
            .to("Split the rows into folds or batches that each resemble the whole table."));
  }

  /**
   * A release keeps no column raw, and is suggested only where columns say whom every row is about:
   * that each row is another person is for the table's owner to say.
   */
  private List<Suggestion> privacy(boolean withRelease) throws IOException {
    List<SeenColumn> known = clues.people.quasiIdentifiers();
    if (known.size() < 2 || file.isMap() || !file.hiddenContent().isEmpty()) {
      return List.of();
    }
    List<SeenColumn> identifiers = clues.people.identifiers();
    boolean countsPeople =
        !identifiers.isEmpty() && identifiers.stream().allMatch(SeenColumn::isComplete);
    Suggestion audit =
        new CommandDraft("audit", input)
            .columns("-columns", known)
            .column("-group-attribute", clues.people.sensitive())
            .column(
                "-person-attribute", identifiers.stream().filter(id -> countsPeople).findFirst())
            .to("See whom these columns single out. Add any that an outsider could know.");
    List<SeenColumn> counted =
        Stream.concat(identifiers.stream(), clues.people.possibleIdentifiers().stream()).toList();
    if (!withRelease
        || !countsPeople
        || counted.stream()
            .anyMatch(column -> !column.isComplete() || column.counts.size() < 2 * CROWD)) {
      return List.of(audit);
    }
    return List.of(
        audit,
        new CommandDraft("anonymize", input)
            .columns("-identifiers", counted)
            .columns("-columns", known)
            .add("-min-size", "" + CROWD, "-aggregate", "range")
            .output("-o", "release", ".csv")
            .to(
                "Release these columns for groups of %s or more people, and blank the rest. Check that -identifiers says whom each row is about."
                    .formatted(CROWD)));
  }

  /** That many clusters, if each can have two rows. */
  private int few(int wanted) {
    return Math.max(1, Math.min(wanted, clues.clients.length / 2));
  }

  private CommandDraft start(String command) {
    return new CommandDraft(command, input)
        .column("-id-attribute", clues.id())
        .ignoring(clues.faulty);
  }

  private Stream<SeenColumn> measured() {
    return clues.columns.stream()
        .filter(column -> column.isMeasured() && !clues.id().equals(Optional.of(column)));
  }

  private boolean isSetAside(SeenColumn column, Optional<SeenColumn> plan) {
    return column.isDoubtful()
        || clues.references().contains(column)
        || plan.equals(Optional.of(column));
  }

  /** Leaves out the columns that are not meant to count, unless no other would be left. */
  private CommandDraft measuring(CommandDraft draft, Optional<SeenColumn> plan) {
    List<SeenColumn> free = measured().filter(column -> !draft.names(column)).toList();
    List<SeenColumn> aside = free.stream().filter(column -> isSetAside(column, plan)).toList();
    return draft.ignoring(aside.size() < free.size() ? aside : List.of());
  }

  private CommandDraft scoring(CommandDraft draft, SeenColumn plan) {
    draft.columns("-plan", List.of(plan));
    return (clues.place.isEmpty() ? measuring(draft, Optional.empty()) : draft)
        .output("-report", "plan", ".html");
  }

  private CommandDraft saving(CommandDraft draft, String stem) {
    return draft
        .output("-report", stem, ".html")
        .output("-o", stem, file.isMap() ? ".geojson" : ".csv");
  }
}
