package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a group shows, for each kind of column. */
class CellsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age|30;31;33||31.33333333333",
        "age|30;31;33|-round|31",
        "weight|1.5;2.25;2|-round|1.92",
        "age|10;11;30|-aggregate median|11",
        "age|10;11;12;30|-aggregate median|11.5",
        "age|30;39;31|-aggregate range|[30, 39]",
        "age|30;30;30|-aggregate range|30",
        "age|30;;31|-aggregate range|*",
        "ratio|0.12345678901234567;0.2;0.3|-aggregate range|[0.12345678901234566, 0.3]",
        "pay|$1,000.50;$2,000.00;$2,000.00||$1,666.83",
        "pay|-$5.00;-$6.00;-$7.00||-$6.00",
        "pay|1.000,50 €;2.000,00 €;3.000,10 €|-decimal comma|2.000,20 €",
        "pay|$10.00;$25.50;$11.00|-aggregate range|[$10.00, $25.50]",
        "rate|3%;4%;4%||3.67%",
        "salary|;;187345.67||",
        "salary|100;;200||",
        "postcode|01067;10115;01067||01067",
        "area|0012;0500;8000||0500",
        "zip|8000;8001;9999||8001",
        "zip|01067;10115;04109|-aggregate range|[01067, 10115]",
        "born|19801231;19810101;19810105||19810102",
        "born|30/03/2021;31/03/2021;04/04/2021||01/04/2021",
        "born|3/30/2021;3/31/2021;4/4/2021||4/1/2021",
        "born|01.01.2000;01.02.2000;01.02.2000||22.01.2000",
        "born|01/01/2000;01/02/2000;01/02/2000||12/01/2000",
        "born|09/01/2000;02/05/2000;03/03/2000|-aggregate range|[01/01/2000, 01/01/2001]",
        "born|01/01/2000;01/05/2000;01/03/2000|-aggregate range|[01/01/2000, 01/05/2000]",
        "born|1 Jan 1999;3 Jan 1999;8 Jan 1999||4 Jan 1999",
        "seen|2021-03-28 01:30;2021-03-28 02:30;2021-03-28 03:30||2021-03-28 02:30",
        "seen|08:00;09:00;13:00||10:00",
        "born|1021953;30071957;5121960|-aggregate range|[01021953, 05121960]",
        "born|25.03.28;14.07.35;13.01.32|-aggregate range|[25.03.28, 14.07.35]",
        "born|25.03.28;14.07.35;13.01.55|-aggregate range|[25.03.28, 13.01.55]",
        "born|25.03.98;14.07.05;29.02.00|-aggregate range|[25.03.98, 14.07.05]",
        "born|25.03.35;14.07.18;29.02.00|-aggregate range|[29.02.00, 25.03.35]",
        "born|20.06.29;20.06.31;20.06.30||20.06.30",
        "born|3. März 1980;5. Mai 1981;9. Oktober 1982|-aggregate median|5. Mai 1981",
        "born|3 février 1980;5 août 1981;9 mai 1982|-aggregate median|5 août 1981",
        "born|3 de enero de 1980;5 de mayo de 1981;9 de julio de 1982|-aggregate median|5 de mayo"
            + " de 1981",
        "seen|2020-01-01T08:00:00+01:00;2020-01-01T10:00:00+02:00;2020-01-01T11:00:00+02:00||2020-01-01T08:00:00Z",
        "pay|($1,118.04);$118.04;$(2,000.00)||-$1,000.00",
        "CAP|10115;80331;50667||50667",
        "market cap|100;200;600||300",
        "Gemeindeschlüssel|11000;12052;16051||12052",
        "Wohnort_Nr|11000;12052;16051||12052",
        "town|Bern;Bern;Chur||Bern",
        "town|Bern;Bern;Chur|-aggregate range|*"
      })
  void aGroupShowsItsValuesInTheColumnsOwnStyle(
      String name, String cells, String options, String shown) throws Exception {
    assertThat(new Releases(folder).cell(name, cells, Objects.requireNonNullElse(options, "")))
        .isEqualTo(Objects.requireNonNullElse(shown, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pay|41000;42000;47000;52000;58000;1234567|range|[*, 50000];[50000, *]",
        "pay|41000;42000;47000;52000;58000;1234567|median|41500;55000",
        "age|30;31;33|range|*",
        "age|20;20;20;41;42;43;70;70;70|range|20;70;[40, 45]",
        "age|20;20;20;21;70;70;70|range|70;[20, 25]",
        "rate|0.1;0.1;0.1;0.512;0.513;0.517;0.9;0.9;0.9|range|0.1;0.9;[0.51, 0.52]",
        "zip|01067;01069;01097;80331;80333;80335|range|[*, 01100];[80330, *]",
        "zip|01067;01067;01067;01069;80331;80333;80335|mean|01067;",
        "town|Bern;Bern;Chur|mean|''",
        "born|1950-03-14;1950-03-20;1950-04-02;1990-07-21;1990-07-23;1990-07-30|range|[*,"
            + " 1950-05-01];[1990-07-01, *]",
        "born|01/02/1950;03/02/1950;05/04/1950;02/07/1990;03/07/1990;04/08/1990|range|[*,"
            + " 01/01/1951];[01/01/1990, *]",
        "seen|08:01;08:02;08:04;23:51;23:52;23:55;23:59;23:59;23:59|range|23:59;[*, 08:10];[23:50,"
            + " *]"
      })
  void noGroupShowsARareValue(String name, String cells, String aggregate, String shown)
      throws Exception {
    String table = name + "\tx\n" + cells.replace(";", "\t1\n") + "\t1\n";
    assertThat(new Releases(folder).column(table, "-aggregate " + aggregate))
        .containsExactly(shown.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pay|$10;€20;$30|Line 3 has a value in column 'pay' in another currency|€20",
        "age|30;31;ninety|Line 4 has a value in column 'age' that is no finite number|ninety",
        "born|2001-02-03;2001-02-04;2001-02-30|Line 4 has a value in column 'born' that is no"
            + " date|02-30"
      })
  void aCellThatDoesNotFitIsNamedByItsLineAndNotQuoted(
      String name, String cells, String message, String cell) {
    assertThatThrownBy(() -> new Releases(folder).cell(name, cells, ""))
        .hasMessageContaining(message)
        .hasMessageNotContaining(cell);
  }

  @Test
  void theReportSaysThatCenturiesWereInferred() throws Exception {
    assertThat(
            new Releases(folder).run("dob\n25.03.28\n14.07.35\n13.01.32\n", "-header yes").words())
        .contains("centuries inferred");
  }

  @Test
  void aSmallStratumIsNamedByALineAndNeverByItsValue() {
    String table = "age,town\n" + "30,Bern\n".repeat(3) + "40,Chur\n";
    assertThatThrownBy(() -> new Releases(folder).run(table, "-strata-attribute town"))
        .hasMessageContainingAll(
            "the stratum of 'town' that holds line 5 has 1 row", "merge the stratum", "-outliers")
        .hasMessageNotContainingAny("Chur", "lower");
  }
}
