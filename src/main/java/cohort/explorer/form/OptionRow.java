package cohort.explorer.form;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import weka.core.Instances;

/**
 * One value of an option that the user added. The option's placeholder says which fields it needs:
 * {@code column:min:max} becomes a list of columns and two numbers, and is put together again with
 * the same separators. So a new option appears in the form by itself.
 */
final class OptionRow {
  private final Option<?> option;
  private final List<Part> parts = new ArrayList<>();
  private final JPanel view = new JPanel(new BorderLayout(4, 2));

  /** A word of the placeholder, with the separator that follows it. */
  private record Part(String word, String separator, Field field) {}

  OptionRow(Option<?> option, Consumer<OptionRow> remove, Runnable columnChosen) {
    this.option = option;
    Matcher words = Pattern.compile("([^:=]+)([:=]?)").matcher(option.placeholder());
    while (words.find()) {
      parts.add(new Part(words.group(1), words.group(2), field(words.group(1), columnChosen)));
    }
    JButton close = new JButton("Remove");
    close.setMargin(new Insets(0, 4, 0, 4));
    close.addActionListener(event -> remove.accept(this));
    JPanel head = new JPanel(new BorderLayout());
    head.add(new JLabel(Captions.of(option)));
    head.add(close, BorderLayout.EAST);
    view.add(head, BorderLayout.NORTH);
    view.add(fields());
    view.setName(Captions.of(option));
    view.setBorder(BorderFactory.createEmptyBorder(2, 4, 6, 4));
  }

  private Field field(String word, Runnable columnChosen) {
    List<String> choices = List.of(word.split("\\|"));
    if (choices.contains("file")) {
      return new FileField(choices.stream().filter(choice -> !choice.equals("file")).toList());
    }
    if (choices.size() > 1) {
      return ChoiceField.of(option);
    }
    if (word.equals("column") || option.namesColumns()) {
      ColumnField column = new ColumnField();
      column.view().addActionListener(event -> columnChosen.run());
      return column;
    }
    if (word.equals("value") && !parts.isEmpty() && parts.get(0).field instanceof ColumnField of) {
      return new GroupField(of);
    }
    return new TypedField(option.defaultText(), word.endsWith("%") ? "%" : "");
  }

  /** The lists stand on one line, and any limits on the next. */
  private JPanel fields() {
    JPanel lists = new JPanel(new GridLayout(1, 0, 6, 0));
    JPanel limits = new JPanel(new GridLayout(1, 0, 6, 0));
    for (Part part : parts) {
      part.field.view().getAccessibleContext().setAccessibleName(part.word);
      if (isLimit(part)) {
        JPanel limit = new JPanel(new BorderLayout(4, 0));
        limit.add(new JLabel(part.word.replace("%", " %")), BorderLayout.WEST);
        limit.add(part.field.view());
        limits.add(limit);
      } else {
        lists.add(part.field.view());
      }
    }
    JPanel lines = new JPanel(new GridLayout(0, 1, 0, 3));
    Stream.of(lists, limits).filter(line -> line.getComponentCount() > 0).forEach(lines::add);
    return lines;
  }

  private boolean isLimit(Part part) {
    return part.word.matches("(min|max)%?");
  }

  Option<?> option() {
    return option;
  }

  JPanel view() {
    return view;
  }

  void focus() {
    parts.stream().findFirst().ifPresent(part -> part.field.view().requestFocusInWindow());
  }

  void use(Instances data) {
    parts.forEach(part -> part.field.use(data));
  }

  /** The columns that it names. */
  Stream<String> columns() {
    return parts.stream().map(Part::field).filter(ColumnField.class::isInstance).map(Field::text);
  }

  /** Refuses a row that is not filled in, which the options would otherwise pass over. */
  String text() {
    if (option.isFlag()) {
      return "true";
    }
    List<Part> limits = parts.stream().filter(this::isLimit).toList();
    if (!limits.isEmpty() && limits.stream().allMatch(part -> part.field.text().isEmpty())) {
      throw new Refusal("%s has no limit; enter a minimum or a maximum, or remove it.", option);
    }
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part.field.text().isEmpty() && !isLimit(part)) {
        throw new Refusal(
            "%s has no %s; %s one, or remove it.",
            option,
            part.field instanceof ColumnField ? "column" : "value",
            part.field instanceof TypedField ? "enter" : "choose");
      }
      text.append(part.field.text()).append(part.separator);
    }
    return text.toString();
  }
}
