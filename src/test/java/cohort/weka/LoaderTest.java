package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.converters.TableLoader;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Microaggregate;

class LoaderTest {
  private static final File WORKBOOK = new File("src/test/resources/workbooks/people.xlsx");

  private final TimeZone before = TimeZone.getDefault();

  @AfterEach
  void restoreTheZone() {
    TimeZone.setDefault(before);
  }

  @Test
  void aWorkbookHasItsKindsAndItsDaysInAnyZone() throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
    TableLoader loader = new TableLoader();
    loader.setReading("-nominal zip -missing 49");
    loader.setFile(WORKBOOK);
    assertThat(loader.getStructure()).isEmpty();
    assertThat(loader.getDataSet()).hasSize(24);
    assertThat(loader.getDataSet().get(1))
        .hasToString("P001,=1+1,01067,2020-04-06T00:00:00,?,2551.27,FALSE");
  }

  @Test
  void aStreamIsReadAndAFaultIsNamed() throws IOException {
    TableLoader loader = new TableLoader();
    loader.setSource(new ByteArrayInputStream("x;y\n1,5;2\n".getBytes(StandardCharsets.UTF_8)));
    assertThat(loader.getDataSet().get(0).toDoubleArray()).containsExactly(1.5, 2);
    assertThatThrownBy(() -> loader.setReading("-shet 2"))
        .hasMessageContaining("'-shet' is no option");
    loader.setOptions(new String[] {"-sheet", "no such"});
    loader.setFile(WORKBOOK);
    assertThatThrownBy(loader::getDataSet)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("no sheet 'no such'");
  }

  /** The mean lies halfway between two days, where an hour of summer time would tip it. */
  @ParameterizedTest
  @ValueSource(strings = {"UTC", "Europe/Berlin", "America/Sao_Paulo", "Asia/Tokyo"})
  void theFilterGivesAGroupTheSameDayInAnyZone(String zone) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    Instances data =
        new Instances(
            new StringReader(
                "@relation r\n@attribute d date yyyy-MM-dd\n@data\n2018-01-01\n2018-07-01\n"));
    Microaggregate filter = new Microaggregate();
    filter.setOptions(new String[] {"-min-size", "2", "-person-attribute", "none"});
    filter.setInputFormat(data);
    assertThat(Filter.useFilter(data, filter).get(0)).hasToString("2018-04-02");
  }
}
