package cohort.anonymity;

import cohort.constraint.Amount;
import cohort.constraint.Limit;
import cohort.core.model.Hint;
import cohort.core.model.Refusal;
import cohort.core.solve.Effort;
import cohort.data.ColumnWeights;
import cohort.settings.Aggregate;
import cohort.settings.AnonymityOptions;
import cohort.settings.OptionValues;
import cohort.settings.Options;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a release must keep, and how it shows its groups. Columns go by name or by number from 1.
 *
 * @param minimum how many people share each released combination
 * @param columns the quasi-identifiers; if empty, all columns without another role
 * @param weights what multiplies each of their losses
 * @param identifiers columns to blank, each of which counts as people unless a person is given
 * @param kept columns to release raw
 * @param person the column that says whom a row is about, or the word for none
 * @param hierarchies the file with each column's hierarchy
 * @param outliers how many rows may be suppressed
 */
public record Terms(
    Amount minimum,
    List<String> columns,
    ColumnWeights weights,
    List<String> identifiers,
    List<String> kept,
    Optional<String> person,
    Optional<String> strata,
    Sensitive sensitive,
    Aggregate aggregate,
    boolean round,
    Map<String, Path> hierarchies,
    Amount outliers,
    Effort effort,
    int seed,
    int threads) {

  /** The sensitive columns, and what each group must keep for every one of them. */
  public record Sensitive(
      List<String> columns,
      Optional<Integer> distinct,
      Optional<Integer> diversity,
      Optional<BigDecimal> closeness) {
    boolean hasRule() {
      return distinct.isPresent() || diversity.isPresent() || closeness.isPresent();
    }
  }

  /** The terms that the options of the command or the filter ask for. */
  public static Terms of(OptionValues options) {
    Limit.Given minimum = options.get(AnonymityOptions.MIN_SIZE);
    if (minimum.isList()) {
      throw new Refusal(
          "-min-size cannot be the list '%s'; give one size for all groups.", minimum);
    }
    options.checkWhole(AnonymityOptions.MIN_SIZE);
    return new Terms(
        minimum.amounts().get(0),
        options.find(AnonymityOptions.COLUMNS).orElse(List.of()),
        options.find(AnonymityOptions.COLUMN_WEIGHTS).orElse(ColumnWeights.NONE),
        options.find(AnonymityOptions.IDENTIFIERS).orElse(List.of()),
        options.find(AnonymityOptions.KEEP).orElse(List.of()),
        options.find(AnonymityOptions.PERSON_COLUMN),
        options.find(AnonymityOptions.STRATA_COLUMN),
        new Sensitive(
            options.find(AnonymityOptions.SENSITIVE_COLUMNS).orElse(List.of()),
            options.find(AnonymityOptions.DISTINCT),
            options.find(AnonymityOptions.DIVERSITY),
            options.find(AnonymityOptions.CLOSENESS)),
        options.get(AnonymityOptions.AGGREGATE),
        options.has(AnonymityOptions.ROUND),
        options.find(AnonymityOptions.HIERARCHY).orElse(Map.of()),
        options.get(AnonymityOptions.OUTLIERS),
        options.get(Options.SEARCH),
        options.get(Options.SEED),
        options.threads());
  }

  /** These terms with other columns, for a door whose names need not fit on a command line. */
  public Terms naming(
      List<String> chosen,
      ColumnWeights weighted,
      List<String> blanked,
      List<String> raw,
      List<String> guarded,
      Map<String, Path> files) {
    return new Terms(
        minimum,
        chosen,
        weighted,
        blanked,
        raw,
        person,
        strata,
        new Sensitive(guarded, sensitive.distinct(), sensitive.diversity(), sensitive.closeness()),
        aggregate,
        round,
        files,
        outliers,
        effort,
        seed,
        threads);
  }

  /** Refuses terms that contradict each other, whatever the table. */
  void check() {
    if (sensitive.hasRule() == sensitive.columns().isEmpty()) {
      throw new Refusal(
          "-group-attribute names the sensitive columns, and -distinct, -diversity or -closeness"
              + " protects them; give both, such as %s.",
          Hint.SENSITIVE_EXAMPLE);
    }
    if (!hierarchies.isEmpty() && aggregate != Aggregate.RANGE) {
      throw new Refusal("-hierarchy works only with ranges; add -aggregate range.");
    }
    if (round && aggregate == Aggregate.RANGE) {
      throw new Refusal("-round works only with means and medians; leave it out for ranges.");
    }
  }

  /** Every column that the terms name, as it was typed. */
  List<String> named() {
    List<String> names = new ArrayList<>(columns);
    names.addAll(weights.byName().keySet());
    names.addAll(identifiers);
    names.addAll(kept);
    names.addAll(sensitive.columns());
    names.addAll(hierarchies.keySet());
    person.filter(name -> !name.equals(AnonymityOptions.NO_PERSON)).ifPresent(names::add);
    strata.ifPresent(names::add);
    return names.stream().map(String::strip).toList();
  }
}
