package cohort.compatibility;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

  static void addTo(Facts facts, String prefix, OptionHandler object) throws Exception {
    facts.addAll(prefix + "getOptions", pairs(List.of(object.getOptions())));
    for (Method method : object.getClass().getMethods()) {
      String name = method.getName();
      if (name.startsWith("get")
          && method.getParameterCount() == 0
          && !OTHER_GETTERS.contains(name)) {
        try {
          add(facts, prefix + name, method.invoke(object));
        } catch (InvocationTargetException noResultYet) {
          // A getter that fails states nothing, which breaks the record if it once had an answer.
          continue;
        }
      }
    }
  }

  private static void add(Facts facts, String subject, Object value) throws Exception {
    if (value instanceof DistanceFunction distance) {
      facts.add(subject, distance.getClass().getName());
      facts.addAll(subject, pairs(List.of(distance.getOptions())));
    } else if (value instanceof SelectedTag choice) {
      facts.add(subject, choice.getSelectedTag().getReadable());
    } else if (value instanceof Instances table) {
      facts.add(subject, text(table));
    } else if (value == null || isPlain(value.getClass())) {
      facts.add(subject, value instanceof String text ? text : json(value));
    }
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
