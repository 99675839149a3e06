package cohort.cli.suggest;

import cohort.io.ColumnProfile.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the columns say about people. A miss here can cost a suggestion, but uncovers nothing. */
record PersonalColumns(List<SeenColumn> columns) {
  static final Pattern PERSON =
      SeenColumn.anyOf(
          "person|pupil|student|child|kid|player|patient|employee|staff|member|participant|subject"
              + "|guest|respondent|attendee|volunteer|customer|applicant|surname|email|ssn");

  /** These alone do not show that rows are people: a town has a name too. */
  private static final Pattern NAME = Pattern.compile("(first|last|full)?name|mail|phone");

  private static final Pattern TRAIT =
      SeenColumn.anyOf(
          "age|sex|gender|birth|born|dob|birthdate|birthday|race|ethnicity|nationality|marital");
  private static final Pattern CIRCUMSTANCE =
      SeenColumn.anyOf(
          "zip|zipcode|postcode|postal|city|town|district|county|region|country|school|job"
              + "|occupation|education|department|dept|hired");
  private static final Pattern SENSITIVE =
      SeenColumn.anyOf(
          "diagnosis|diagnoses|disease|illness|sick|condition|treatment|medication|drug|salary"
              + "|wage|income|religion|offence|offense");
  private static final Pattern FAMILY = SeenColumn.anyOf("family|household|sibling|twin|couple");
  private static final Pattern SEX = Pattern.compile("(fe)?male|[mfwx]|(wo)?man|boy|girl|other");

  /** Whether the rows seem to be people, or about them. */
  boolean areSeen() {
    return columns.stream()
        .anyMatch(column -> isTrait(column) || (column.isNamed(PERSON) && hasManyLabels(column)));
  }

  private static boolean isTrait(SeenColumn column) {
    return column.isNamed(TRAIT) || (column.counts.size() > 1 && column.holdsOnly(SEX));
  }

  private static boolean hasManyLabels(SeenColumn column) {
    return column.holdsLabels() && 10 * column.counts.size() > column.cells.size();
  }

  /** The columns that an outsider could know. */
  List<SeenColumn> quasiIdentifiers() {
    return columns.stream()
        .filter(column -> isTrait(column) || column.isNamed(CIRCUMSTANCE))
        .filter(column -> !column.is(Kind.EMPTY) && !column.isNamed(SENSITIVE))
        .toList();
  }

  /** The columns named after people. A number of the visit or the row is none of these. */
  List<SeenColumn> identifiers() {
    return labels().filter(column -> column.isNamed(PERSON) || column.isNamed(NAME)).toList();
  }

  /**
   * Other codes that several rows share. They may be people too, and a release then counts them.
   */
  List<SeenColumn> possibleIdentifiers() {
    List<SeenColumn> certain = identifiers();
    return labels()
        .filter(column -> !certain.contains(column) && column.repeats())
        .filter(
            column ->
                column.isNamed(Identity.ID)
                    || (column.isComplete()
                        && (column.is(Kind.IDENTIFIER) || column.profile.looksLikeCodes())))
        .toList();
  }

  private Stream<SeenColumn> labels() {
    return columns.stream()
        .filter(column -> column.holdsLabels() && !isTrait(column))
        .filter(column -> !column.isNamed(CIRCUMSTANCE) && !column.isNamed(SENSITIVE));
  }

  Optional<SeenColumn> sensitive() {
    return columns.stream()
        .filter(column -> column.isNamed(SENSITIVE) && !column.is(Kind.EMPTY))
        .findFirst();
  }

  /** A family, or a person with several rows. Few rows share it, unlike a household's size. */
  Optional<SeenColumn> family() {
    return columns.stream()
        .filter(column -> column.isNamed(FAMILY) || column.isNamed(PERSON))
        .filter(column -> column.holdsLabels() && column.repeats())
        .filter(
            column ->
                column.counts.values().stream().allMatch(rows -> 8 * rows <= column.cells.size()))
        .findFirst();
  }
}
