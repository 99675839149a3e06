package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.settings.Option;
import cohort.settings.Scheme;
import cohort.testing.Tables;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.OptionHandler;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Microaggregate;

/** Sets properties through their descriptors, and types into the editor's draft. */
class EditorFieldsTest {
  static Stream<String> classes() {
    return Stream.concat(
        Arrays.stream(Scheme.values()).map(Scheme::className), Stream.of("Microaggregate"));
  }

  private static Object create(String name) throws Exception {
    return name.equals("Microaggregate") ? new Microaggregate() : Clusterers.named(name);
  }

  private static List<PropertyDescriptor> fields(Object edited, Class<?> type, String except)
      throws Exception {
    return Arrays.stream(Introspector.getBeanInfo(edited.getClass()).getPropertyDescriptors())
        .filter(field -> field.getPropertyType() == type && field.getWriteMethod() != null)
        .filter(field -> !field.getName().matches(except))
        .toList();
  }

  private static void build(Object edited) throws Exception {
    if (edited instanceof Filter filter) {
      filter.setInputFormat(Tables.iris());
      Filter.useFilter(Tables.iris(), filter);
    } else {
      ((CohortClusterer) edited).buildClusterer(Tables.iris());
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void aNegativeCountIsRefusedByNameAndTheFieldKeepsItsValue(String name) throws Exception {
    Object edited = create(name);
    List<PropertyDescriptor> counts = fields(edited, int.class, "seed");
    assertThat(counts).isNotEmpty();
    for (PropertyDescriptor field : counts) {
      field.getWriteMethod().invoke(edited, 3);
      assertThatThrownBy(() -> field.getWriteMethod().invoke(edited, -1))
          .cause()
          .hasMessageContainingAll("field " + field.getName() + ",", "'-1'", "0 or more");
      assertThat(field.getReadMethod().invoke(edited)).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void whateverIsTypedWekaCanCopyTheObject(String name) throws Exception {
    Editable edited = (Editable) create(name);
    for (Option<?> option : edited.editedOptions()) {
      if (option.equals(WekaOptions.FUNCTION)) {
        // It is chosen, never typed.
        continue;
      }
      OptionDraft draft = new OptionDraft(edited);
      String before = draft.text(option);
      assertThatNoException().isThrownBy(() -> OptionWidgets.of(option, before, typed -> {}));
      for (String text : List.of("-S", "kg:", "5", "1,", before)) {
        draft.type(option, text);
        assertThat(OptionHandler.makeCopy(edited).getOptions()).isEqualTo(edited.getOptions());
      }
      assertThat(draft.refusals()).isEmpty();
    }
    assertThat(edited.getOptions()).isEqualTo(((Editable) create(name)).getOptions());
  }

  @Test
  void theFilterRefusesAnOptionThatItDoesNotHave() {
    assertThatThrownBy(() -> new Microaggregate().setOptions(new String[] {"-minsize", "5"}))
        .hasMessageContaining("no option -minsize");
  }

  @ParameterizedTest
  @MethodSource("classes")
  void wrongTextStaysInItsFieldAndIsRefusedByNameAtTheBuild(String name) throws Exception {
    List<PropertyDescriptor> texts =
        fields(
            create(name),
            String.class,
            ".*Attribute|columns|keep|identifiers|batchSize|together|apart|pin|links|contiguous"
                + "|friends|avoids|distances|sites");
    assertThat(texts).isNotEmpty();
    for (PropertyDescriptor field : texts) {
      Object edited = create(name);
      field.getWriteMethod().invoke(edited, "-1");
      assertThat(field.getReadMethod().invoke(edited)).isEqualTo("-1");
      assertThatThrownBy(() -> build(edited))
          .hasMessageContainingAll("field " + field.getName() + ",", "'-1'");
    }
  }
}
