package cohort.explorer.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Message;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.data.Metric;
import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Scheme;
import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

/** The form without a window. ExplorerIT drives it in the Explorer. */
class FormTest {
  private static final String PEOPLE =
      """
      @relation people
      @attribute age numeric
      @attribute 'kg, net' numeric
      @attribute sex {f,m}
      @attribute note string
      @data
      30,60,f,a
      """;

  private static Instances table(String arff) throws IOException {
    return new Instances(new StringReader(arff));
  }

  /** Types into every text field and takes the first entry of every list of columns. */
  private static void fill(Component part, String typed) {
    if (part instanceof JComboBox<?> box) {
      if (box.isEditable()) {
        box.setSelectedItem(typed);
      } else if (box.getSelectedIndex() < 0) {
        box.setSelectedIndex(0);
      }
    } else if (part instanceof JTextField field) {
      field.setText(typed);
    } else if (part instanceof Container parent) {
      Arrays.stream(parent.getComponents()).forEach(child -> fill(child, typed));
    }
  }

  @Test
  void everyOptionGetsARowWhoseTextItCanRead() throws IOException {
    Instances data = table(PEOPLE);
    for (Option<?> option : Scheme.CONSTRAINED_CLUSTERER.options()) {
      OptionRow row = new OptionRow(option, removed -> {}, () -> {});
      row.use(data);
      Stream<String> texts =
          (option.equals(GeneralOptions.SOFT) ? Stream.of("pin:2,load") : Stream.of("1", "0.5"))
              .map(
                  typed -> {
                    fill(row.view(), typed);
                    return row.text();
                  });
      assertThat(texts)
          .as("%s", option)
          .anyMatch(text -> option.parser().read().apply(text).isPresent());
    }
  }

  @Test
  void anEmptyRowIsRefusedAndNotPassedOver() throws IOException {
    Instances data = table(PEOPLE);
    for (Option<?> option :
        List.of(
            GeneralOptions.MIN_SIZE,
            ConstraintOptions.LOAD,
            ConstraintOptions.PIN,
            GeneralOptions.LINKS)) {
      OptionRow row = new OptionRow(option, removed -> {}, () -> {});
      row.use(data);
      assertThatThrownBy(row::text)
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith(option + " has no");
    }
  }

  @Test
  void captionsDifferAndReplaceOptionsButNotTheUsersText() {
    assertThat(Scheme.CONSTRAINED_CLUSTERER.options().stream().map(Captions::of))
        .doesNotHaveDuplicates();
    assertThat(
            Captions.inForm(
                Message.of("-min-size cannot be '%s'; lower -N, or try -Xmx8g.", "-N 3")))
        .isEqualTo("\"Minimum size\" cannot be '-N 3'; lower \"Clusters\", or try -Xmx8g.");
  }

  @Test
  void theTicksFollowTheRolesUntilTheUserSetsThem() throws IOException {
    MeasuredColumns columns = new MeasuredColumns();
    columns.use(table(PEOPLE));
    columns.setAside(Set.of("sex"));
    assertThat(columns.getValueAt(2, 0)).isEqualTo(false);
    assertThat(columns.text(Metric.Kind.EUCLIDEAN)).isEmpty();
    assertThat(columns.text(Metric.Kind.COSINE)).isEqualTo("age,2");
    columns.setValueAt(true, 2, 0);
    assertThat(columns.text(Metric.Kind.EUCLIDEAN)).isEqualTo("age,2,sex");
    columns.tickAll(false);
    assertThatThrownBy(() -> columns.text(Metric.Kind.EUCLIDEAN))
        .hasMessageContaining("tick at least one");
  }

  @Test
  void aCategoryThatNamesTheRowsIsNotMeasured() throws IOException {
    List<String> names = IntStream.range(0, 30).mapToObj(row -> "n" + row).toList();
    Instances data =
        table(
            "@relation r\n@attribute name {%s}\n@attribute x numeric\n@data\n%s,1\n"
                .formatted(String.join(",", names), String.join(",1\n", names)));
    assertThat(new Form(data).settings().metric().columns()).containsExactly("x");
  }

  @Test
  void placesStartOnTheGlobeAndAnotherTableNeedsAnotherForm() throws IOException {
    Instances places = table(PEOPLE.replace("age", "lon").replace("'kg, net'", "lat"));
    Form form = new Form(places);
    assertThat(form.settings().metric())
        .isEqualTo(new Metric(Metric.Kind.GREAT_CIRCLE, Metric.Scale.NONE, List.of("lon", "lat")));
    assertThat(form.settings().objective()).isEqualTo(Objective.MEDIAN);
    places.setRelationName("people-weka.filters.unsupervised.attribute.Remove-R3");
    assertThat(form.suits(places)).isTrue();
    assertThat(form.suits(table(PEOPLE))).isFalse();
    places.setRelationName("towns");
    assertThat(form.suits(places)).isFalse();
  }

  private static Stream<Component> parts(Component whole) {
    Component[] children =
        whole instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Arrays.stream(children).flatMap(FormTest::parts));
  }

  @Test
  void alikeGroupsTakeNoDistanceAndAWeightGivesNoRole() throws IOException {
    Form form = new Form(table(PEOPLE));
    for (Component part : parts(form.view()).toList()) {
      if (part instanceof JComboBox<?> box) {
        box.setSelectedItem("alike");
      } else if (part instanceof JButton button && button.getText().equals("Add option")) {
        parts(button.getComponentPopupMenu())
            .filter(
                item -> item instanceof JMenuItem entry && entry.getText().equals("Column weights"))
            .forEach(item -> ((JMenuItem) item).doClick(0));
      }
    }
    parts(form.view())
        .filter(part -> "Column weights".equals(part.getName()))
        .forEach(row -> fill(row, "4"));
    assertThat(form.settings().texts())
        .containsEntry("objective", "alike")
        .containsEntry("column-weights", "age=4")
        .doesNotContainKeys("distance", "columns");
  }
}
