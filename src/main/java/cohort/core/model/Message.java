package cohort.core.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text for the user, which each door words with its own {@link Vocabulary}.
 *
 * <p>The template is our words, in which options are spelt as in the command. Among the values, a
 * string may be the user's text and is never touched. So the user's text must not be joined to a
 * template, and our words about an option or a row must not be passed as a string.
 */
public record Message(String template, List<Serializable> values) implements Serializable {
  public static final Message NONE = of("");

  /** An option, and the word after it, which may be its value. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w-])-([NS]|[a-z][a-z-]*)(?![\\w-])((?: [a-z][a-z-]*\\b)?)");

  /** A value that names an option, and so stands in a message as a message. */
  public interface Part {
    Message message();
  }

  private record Rows(List<Long> indices, boolean mayBeNamed) implements Serializable {}

  /** Our words, whose {@code %s} places the values fill. Without values, % is a plain sign. */
  public static Message of(String template, Object... values) {
    return new Message(template, Arrays.stream(values).map(Message::kept).toList());
  }

  /** Text that is the same at every door. */
  public static Message verbatim(String text) {
    return of("%s", text);
  }

  /** The numbers of the table's rows with these indices, such as "3, 7". */
  public static Message rows(int... indices) {
    return rows(Arrays.stream(indices).boxed().toList());
  }

  public static Message rows(Collection<? extends Number> indices) {
    return of("%s", new Rows(indices.stream().map(Number::longValue).toList(), true));
  }

  /** A row's number that stays one, for a message that gives its name as well. */
  public static Message rowNumber(int index) {
    return of("%s", new Rows(List.of((long) index), false));
  }

  /** The messages with our words between them. */
  public static Message join(String between, List<Message> messages) {
    return of(
        String.join(between, messages.stream().map(each -> "%s").toList()), messages.toArray());
  }

  private static Serializable kept(Object value) {
    if (value instanceof Part part) {
      return part.message();
    }
    return value instanceof Message
            || value instanceof Rows
            || value instanceof Hint
            || value instanceof Advice
        ? (Serializable) value
        : String.valueOf(value);
  }

  /** A place such as "Row 3" for the middle of a sentence. */
  public Message inLowerCase() {
    return new Message(template.toLowerCase(Locale.ROOT), values);
  }

  /** The same with rows by their names, wherever all of a list have one. */
  public Message namingRows(IntFunction<Optional<String>> names) {
    return new Message(template, values.stream().map(value -> named(value, names)).toList());
  }

  private static Serializable named(Serializable value, IntFunction<Optional<String>> names) {
    if (value instanceof Rows rows && rows.mayBeNamed) {
      List<String> found =
          rows.indices.stream()
              .flatMap(index -> names.apply(index.intValue()).stream())
              .map(name -> "'" + name + "'")
              .toList();
      return found.size() == rows.indices.size() ? Numbers.list(found) : rows;
    }
    return value instanceof Message message ? message.namingRows(names) : value;
  }

  /** The text in a door's words. */
  public String in(Vocabulary door) {
    String words =
        OPTION.matcher(template).replaceAll(found -> Matcher.quoteReplacement(option(found, door)));
    return values.isEmpty()
        ? words
        : String.format(
            Locale.ROOT, words, values.stream().map(value -> worded(value, door)).toArray());
  }

  private static String option(MatchResult found, Vocabulary door) {
    return door.choices().getOrDefault(found.group(), door.option(found.group(1)) + found.group(2));
  }

  private static String worded(Serializable value, Vocabulary door) {
    if (value instanceof Rows rows) {
      return Numbers.list(
          rows.indices.stream().map(index -> String.valueOf(index + door.firstRow())).toList());
    }
    if (value instanceof Advice advice) {
      return door.reachesOptions() ? advice.byOption().in(door) : advice.otherwise();
    }
    if (value instanceof Hint hint) {
      return door.hints().getOrDefault(hint, of(hint.words()).in(door));
    }
    return value instanceof Message message ? message.in(door) : value.toString();
  }

  /** The text in the command's words. */
  @Override
  public String toString() {
    return in(Vocabulary.COMMAND);
  }
}
