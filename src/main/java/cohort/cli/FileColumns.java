package cohort.cli;

import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import cohort.data.ColumnWeights;
import cohort.io.TableFile;
import cohort.pipeline.Problem;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds in a file the columns that options name, by their names or their numbers from 1. */
final class FileColumns {
  /** With -sites, these name columns of that table. */
  private static final List<Option<?>> OF_SITES =
      List.of(
          Options.SITE_COLUMN,
          Options.MIN_SIZE_COLUMN,
          Options.MAX_SIZE_COLUMN,
          Options.OPENING_COST_COLUMN);

  private final TableFile file;
  private final List<Integer> ignored;

  FileColumns(TableFile file, List<Integer> ignored) {
    this.file = file;
    this.ignored = ignored;
  }

  /** Puts names for numbers, which would shift once the ignored columns are gone. */
  Settings resolve(Scheme scheme, Map<String, String> given) {
    Map<String, String> texts = new HashMap<>(given);
    for (Option<?> option : scheme.options()) {
      String text = given.getOrDefault(option.name(), "");
      if (given.containsKey(GeneralOptions.SITES.name()) && OF_SITES.contains(option)) {
        continue;
      }
      if (!text.isEmpty() && option.namesOneColumn()) {
        texts.put(option.name(), name(ColumnNames.one(file.names(), option.toString(), text)));
      } else if (!text.isEmpty() && option.namesColumns()) {
        texts.put(option.name(), names(option, file.find(option.toString(), text)));
      }
    }
    texts.computeIfPresent(GeneralOptions.COLUMN_WEIGHTS.name(), (option, text) -> weights(text));
    return new Settings(scheme, texts);
  }

  private String weights(String text) {
    ColumnWeights weights = ColumnWeights.parse(text.strip()).in(file.names());
    weights
        .byName()
        .keySet()
        .forEach(name -> checkKept(GeneralOptions.COLUMN_WEIGHTS.toString(), name));
    return weights.toString();
  }

  private String name(int column) {
    return file.names().get(column);
  }

  private String names(Option<?> option, List<Integer> columns) {
    for (int column : columns) {
      checkKept(option.toString(), name(column));
      if (columns.size() > 1 && name(column).contains(",")) {
        throw new Refusal(
            "%s cannot list the column '%s', whose name has a comma; rename it.",
            option, name(column));
      }
    }
    return columns.stream().map(this::name).collect(Collectors.joining(","));
  }

  /** Refuses a column that another option names beside -ignore. */
  void checkKept(String option, String column) {
    if (ignored.contains(file.names().indexOf(column))) {
      throw new Refusal(
          "%s names the column '%s', which -ignore leaves out; take it out of one of them.",
          option, column);
    }
  }

  /** If the measured columns are chosen, has the file check only those and the ones with a role. */
  void limitTo(Settings settings, List<String> withRole) {
    List<Integer> used =
        new ArrayList<>(
            file.find(GeneralOptions.COLUMNS.toString(), settings.text(GeneralOptions.COLUMNS)));
    if (!used.isEmpty() || settings.has(GeneralOptions.DISTANCES)) {
      withRole.forEach(name -> used.add(file.names().indexOf(name)));
      file.onlyUses(used);
    }
  }

  /** The columns whose cells are compared as written. One that is measured keeps its kind. */
  List<Integer> labels(Settings settings, Problem problem) {
    List<Integer> labels = new ArrayList<>();
    problem.plan().stream()
        .flatMap(plan -> Stream.concat(plan.roles().stream(), problem.identifiers().stream()))
        .forEach(role -> labels.add(file.names().indexOf(role.column())));
    for (Option<?> option : GeneralOptions.ON_LABELS) {
      labels.addAll(file.find(option.toString(), settings.text(option)));
    }
    labels.removeAll(
        file.find(GeneralOptions.COLUMNS.toString(), settings.text(GeneralOptions.COLUMNS)));
    return labels;
  }
}
