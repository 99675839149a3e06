package cohort.weka;

import cohort.explorer.form.Widgets;
import cohort.settings.Arguments;
import cohort.settings.Need;
import cohort.settings.Option;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.ActionListener;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import weka.gui.GenericObjectEditor.GOEPanel;
import weka.gui.beans.GOECustomizer;

/**
 * Weka's editor for Cohort's classes. It has a page of the options that most people need, and one
 * for each other {@link Need}. Its size is fixed, so it fits a small screen with any number of
 * options.
 */
public final class OptionEditor extends JPanel implements GOECustomizer {
  private static final long serialVersionUID = 1L;

  /** With Weka's own parts above and below, and a title bar, this stays within 768 pixels. */
  private static final Dimension SIZE = new Dimension(800, 500);

  private static final List<Need> FIRST_PAGE =
      List.of(Need.CLUSTERS, Need.SIZES, Need.COLUMNS, Need.SHOWN);

  private final JTextArea help = Widgets.prose("");
  private final transient ActionListener confirm = event -> closingOK();
  private transient @Nullable OptionDraft draft;
  private transient @Nullable Editable edited;

  public OptionEditor() {
    super(new BorderLayout(0, 4));
    setPreferredSize(SIZE);
    setMinimumSize(SIZE);
    help.setRows(4);
    help.setFocusable(false);
  }

  @Override
  public void setObject(Object object) {
    edited = (Editable) object;
    OptionDraft opened = new OptionDraft(edited);
    draft = opened;
    JTabbedPane pages = new JTabbedPane(JTabbedPane.LEFT);
    pages(opened.options()).forEach((title, options) -> addPage(pages, title, options, opened));
    help.setText(
        "Click a field to see here what it means. A dot marks each page on which an option is"
            + " set.");
    JScrollPane helpView = new JScrollPane(help);
    helpView.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 4));
    removeAll();
    add(pages, BorderLayout.CENTER);
    add(helpView, BorderLayout.SOUTH);
    revalidate();
  }

  private static Map<String, List<Option<?>>> pages(List<Option<?>> options) {
    Comparator<Need> order =
        Comparator.comparingInt(
                (Need need) ->
                    FIRST_PAGE.contains(need) ? FIRST_PAGE.indexOf(need) : FIRST_PAGE.size())
            .thenComparing(Comparator.naturalOrder());
    Map<String, List<Option<?>>> pages = new LinkedHashMap<>();
    for (Option<?> option :
        options.stream().sorted(Comparator.comparing(Need::of, order)).toList()) {
      Need need = Need.of(option);
      String title = FIRST_PAGE.contains(need) ? "Main options" : need.heading();
      pages.computeIfAbsent(title, key -> new ArrayList<>()).add(option);
    }
    return pages;
  }

  private void addPage(
      JTabbedPane pages, String title, List<Option<?>> options, OptionDraft texts) {
    int page = pages.getTabCount();
    Runnable mark =
        () ->
            pages.setTitleAt(
                page, options.stream().allMatch(texts::isUsual) ? title : "• " + title);
    JPanel rows = new JPanel(new GridBagLayout());
    for (Option<?> option : options) {
      JComponent field =
          OptionWidgets.of(
              option,
              texts.text(option),
              text -> {
                texts.type(option, text);
                mark.run();
              });
      field.addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
              explain(option);
            }
          });
      addRow(rows, option, field);
    }
    JPanel atTop = new JPanel(new BorderLayout());
    atTop.add(rows, BorderLayout.NORTH);
    JScrollPane view = new JScrollPane(atTop);
    view.setBorder(null);
    pages.addTab(title, view);
    mark.run();
  }

  private static void addRow(JPanel rows, Option<?> option, JComponent field) {
    JLabel label = new JLabel(EditorFields.name(option), JLabel.RIGHT);
    label.setLabelFor(field);
    field.setName(label.getText());
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(3, 6, 2, 6);
    cell.fill = GridBagConstraints.HORIZONTAL;
    rows.add(label, cell);
    cell.weightx = 1;
    cell.gridwidth = GridBagConstraints.REMAINDER;
    rows.add(field, cell);
  }

  private void explain(Option<?> option) {
    help.setText(
        Arguments.synopsis(option)
            + ": "
            + Arguments.helpWithDefault(option)
            + (option.repeatable() ? " Write one on each line." : ""));
    help.setCaretPosition(0);
  }

  /** Weka's file chooser copies the object on OK before it calls {@link #closingOK}. */
  @Override
  public void addNotify() {
    super.addNotify();
    if (SwingUtilities.getAncestorOfClass(GOEPanel.class, this) instanceof GOEPanel around) {
      // The listener that was added last runs first.
      around.addOkListener(confirm);
    }
  }

  @Override
  public void removeNotify() {
    if (SwingUtilities.getAncestorOfClass(GOEPanel.class, this) instanceof GOEPanel around) {
      around.removeOkListener(confirm);
    }
    super.removeNotify();
  }

  /** Weka closes the editor whatever happens here, so the message has the wrong fields in it. */
  @Override
  public void closingOK() {
    OptionDraft texts = Objects.requireNonNull(draft);
    if (texts.refusals().isEmpty()) {
      return;
    }
    boolean corrected;
    do {
      corrected = askToCorrect(texts);
    } while (corrected && !texts.refusals().isEmpty());
    setObject(Objects.requireNonNull(edited));
  }

  private boolean askToCorrect(OptionDraft texts) {
    JPanel rows = new JPanel(new GridBagLayout());
    GridBagConstraints wholeRow = new GridBagConstraints();
    wholeRow.gridwidth = GridBagConstraints.REMAINDER;
    wholeRow.insets = new Insets(8, 0, 0, 0);
    Map<Option<?>, String> corrections = new LinkedHashMap<>();
    texts
        .refusals()
        .forEach(
            (option, reason) -> {
              JTextArea message = Widgets.prose(reason);
              message.setFocusable(false);
              // The width decides into how many lines the text breaks.
              message.setSize(SIZE.width * 2 / 3, 1);
              message.setPreferredSize(message.getPreferredSize());
              rows.add(message, wholeRow);
              addRow(
                  rows,
                  option,
                  OptionWidgets.typed(
                      option, texts.text(option), text -> corrections.put(option, text)));
            });
    String[] answers = {"Use these values", "Keep the old values"};
    int answer =
        JOptionPane.showOptionDialog(
            this,
            rows,
            "Correct the options of " + texts.className(),
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[0]);
    if (answer == 0) {
      corrections.forEach(texts::type);
    }
    return answer == 0;
  }

  /** Weka goes back to its own copy of the object. */
  @Override
  public void closingCancel() {}

  /** There are no such buttons here. */
  @Override
  public void dontShowOKCancelButtons() {}

  /** Weka never sets one on an editor inside its own. */
  @Override
  public void setModifiedListener(ModifyListener listener) {}
}
