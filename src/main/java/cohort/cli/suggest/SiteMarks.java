package cohort.cli.suggest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that -site-attribute would accept. */
record SiteMarks(SeenColumn column) {
  private static final Pattern MARK = Pattern.compile("client|site|both|required");

  static Optional<SiteMarks> find(List<SeenColumn> columns) {
    return columns.stream()
        .filter(column -> column.isComplete() && column.holdsOnly(MARK))
        .map(SiteMarks::new)
        .filter(marks -> marks.sites() > 0 && marks.required() <= marks.clients().length)
        .filter(marks -> marks.clients().length > 0)
        .findFirst();
  }

  int[] clients() {
    return marked("client|both");
  }

  int sites() {
    return marked("site|both|required").length;
  }

  int required() {
    return marked("required").length;
  }

  /** Whether each cluster of a plan can have a site, and each site that it binds a cluster. */
  boolean allow(SeenColumn plan, Optional<SeenColumn> id) {
    List<String> clusters = Arrays.stream(clients()).mapToObj(plan.cells::get).distinct().toList();
    List<String> bound =
        Arrays.stream(marked("site|required"))
            .mapToObj(row -> clusterAt(row, plan, id))
            .filter(clusters::contains)
            .toList();
    return clusters.size() <= sites()
        && bound.stream().distinct().count() == bound.size()
        && Arrays.stream(marked("required"))
            .allMatch(row -> clusters.contains(clusterAt(row, plan, id)));
  }

  private static String clusterAt(int site, SeenColumn plan, Optional<SeenColumn> id) {
    String own = plan.cells.get(site);
    return own.isEmpty() ? id.map(names -> names.cells.get(site)).orElse("") : own;
  }

  private int[] marked(String marks) {
    Pattern any = Pattern.compile(marks, Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, column.cells.size())
        .filter(row -> any.matcher(column.cells.get(row)).matches())
        .toArray();
  }
}
