package cohort.compatibility;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SelectedTag;

/** What a Weka object tells through its options and getters. */
final class WekaState {
  private static final Gson JSON =
      new GsonBuilder().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();

  /** These describe the class or the release, or are read in another way. */
  private static final Set<String> OTHER_GETTERS =
      Set.of("getClass", "getRevision", "getCapabilities", "getTechnicalInformation", "getOptions");

  private WekaState() {}

  /** The answers of {@code getOptions} and of the chosen getters, by name. */
  static Map<String, List<String>> of(OptionHandler object, Predicate<Method> chosen)
      throws Exception {
    Map<String, List<String>> answers = new TreeMap<>();
    answers.put("getOptions", pairs(List.of(object.getOptions())));
    for (Method method : object.getClass().getMethods()) {
      String name = method.getName();
      if (name.startsWith("get")
          && method.getParameterCount() == 0
          && !OTHER_GETTERS.contains(name)
          && chosen.test(method)) {
        try {
          answers.put(name, statements(method.invoke(object)));
        } catch (InvocationTargetException noResultYet) {
          // A getter that fails states nothing, which breaks the record if it once had an answer.
          continue;
        }
      }
    }
    return answers;
  }

  private static List<String> statements(Object value) {
    List<String> statements = new ArrayList<>();
    if (value instanceof DistanceFunction distance) {
      statements.add(distance.getClass().getName());
      statements.addAll(pairs(List.of(distance.getOptions())));
    } else if (value instanceof SelectedTag choice) {
      statements.add(choice.getSelectedTag().getReadable());
    } else if (value instanceof Instances table) {
      statements.add(text(table));
    } else if (value == null || isPlain(value.getClass())) {
      statements.add(value instanceof String text ? text : json(value));
    }
    return statements;
  }

  private static boolean isPlain(Class<?> type) {
    return type.isArray()
        ? isPlain(type.getComponentType())
        : type.isPrimitive() || type.getPackageName().equals("java.lang");
  }

  static String json(Object value) {
    return JSON.toJson(value);
  }

  /** The columns and rows, without the relation's name, in which Weka lists a filter's options. */
  static String text(Instances table) {
    List<String> lines = new ArrayList<>();
    for (int column = 0; column < table.numAttributes(); column++) {
      lines.add(table.attribute(column).toString());
    }
    table.forEach(row -> lines.add(row.toStringMaxDecimalDigits(10)));
    return String.join("\n", lines);
  }

  /** Each option with its value, so that a new option may appear anywhere among them. */
  static List<String> pairs(List<String> words) {
    List<String> pairs = new ArrayList<>();
    for (String word : words) {
      if (word.matches("-[a-zA-Z].*")) {
        pairs.add(word);
      } else {
        pairs.set(pairs.size() - 1, pairs.get(pairs.size() - 1) + " " + word);
      }
    }
    return pairs;
  }
}
