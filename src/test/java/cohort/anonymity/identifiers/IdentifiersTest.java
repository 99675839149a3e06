package cohort.anonymity.identifiers;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.anonymity.identifiers.Identifiers.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiersTest {
  private static List<String> column(int rows, IntFunction<String> cell) {
    return new ArrayList<>(IntStream.range(0, rows).mapToObj(cell).toList());
  }

  private static List<String> repeated(String list) {
    String[] values = list.split(";");
    return column(60, row -> values[row % values.length]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          patientName | Qorv;Zelm | NAMES
          Nachname | Koch;Baker | NAMES
          birth name | Qorv;Zelm | NAMES
          doctor | Brown;White | NAMES
          Фамилия | Кот;Лис | NAMES
          患者氏名 | あ;い | NAMES
          customer | qz@example.org;yb@example.org | EMAIL
          username | qz@example.org;yb@example.org | EMAIL
          customerid | 7;8 | CODES
          patient | H481516;H234200 | CODES
          patient | 17;18 | CODES
          Bearbeiter | qzelm;ybrenk | NAMES
          column1 | amueller;pschmidt | NAMES
          Kürzel | AMU;PSC | NAMES
          PersNr | 4711;4890 | CODES
          badge | 4711;4890 | CODES
          column1 | Koch;Fischer;Richter | NAMES
          account no | 7;8 | CODES
          Telefonnummer | 123;456 | TELEPHONE
          home_address | Rose Cottage;The Mill | ADDRESSES
          column1 | Meyer, Anna;Smith, Ben | NAMES
          column1 | A. Meyer;B. Smith | NAMES
          column1 | ANNA MEYER;BEN SMITH | NAMES
          column1 | anna.meyer;ben.smith | NAMES
          column1 | Dr. Qorv;Mrs Zelm | NAMES
          column1 | Anna;Ben | NAMES
          column1 | Kowalski;Rossi | NAMES
          column1 | Qorv Zelmar;Yuth van Brenk | NAMES
          column1 | Иван Петров;Анна Смирнова | NAMES
          column1 | 王伟;李秀英 | NAMES
          x | Qorv Zelmar;Yuth Brenk | NAMES
          city | Bern;Basel;Anna Meyer | NAMES
          column1 | 12 Elm Street;4 Oak Rd | ADDRESSES
          column1 | Hauptstraße 5;Am Ufer 3 | ADDRESSES
          column1 | 3 rue de la Paix;ul. Długa 4 | ADDRESSES
          column1 | none;(415) 555-0132 | TELEPHONE
          column1 | flu;+49 30 1234567 | TELEPHONE
          column1 | 192.168.1.20;10.0.0.1 | ONLINE
          column1 | @qorv;@zelm | ONLINE
          column1 | 123-45-6789;987-65-4321 | CODES
          column1 | DE89 3704 0044 0532 0130 00 | CODES
          column1 | 324902078;930639914 | CODES
          column1 | P1001;P1002;P1003;P1004;P1005;P1006 | CODES
          """)
  void identifiersAreFoundHoweverOftenTheyRepeat(String name, String values, Kind kind) {
    assertThat(Identifiers.detect(name, repeated(values))).contains(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          city name | New York;San Diego;Frankfurt am Main;Santa Clara
          country_name | United States;Costa Rica;Jordan
          occupation | Software Engineer;Head Nurse;Baker;Prof-specialty
          race | White;Black;Asian-Pac-Islander
          diagnosis | Heart Disease;Type 2 Diabetes;flu
          icd | E11.9;I10;J45.0;C50.9;F32.1;K21.0;M54.5
          postcode | SW1A 1AA;M1 1AE;B33 8TH;CR2 6XH;DN55 1PT;W1A 0AX
          customer type | retail;wholesale
          q1 | Stimme voll und ganz zu;Teils teils;Stimme eher nicht zu;Trifft eher zu
          q2 | Tout à fait d'accord;Plutôt d'accord;Pas du tout d'accord
          mobile_os | iOS;Android
          patient age | 30;41;52
          email opt-in | yes;no
          state id | 6;36;48
          num_child | 0;1;2
          joined | 2020-01-05 10:30:00;03/04/2021;5 Jan 2020;10:30
          dob | 19801231;19810101;19810102;19750505;19660606;19990909
          income | $40,100.50;1.234.567,89 €;12345678
          age | 20-29;30-39;40-49;50-59;60-69;70+
          """)
  void quasiIdentifiersSurviveWithOrWithoutTheirName(String name, String values) {
    assertThat(Identifiers.detect(name, repeated(values))).isEmpty();
    assertThat(Identifiers.detect("column1", repeated(values))).isEmpty();
  }

  @Test
  void amountsMayAllDifferButRowNumbersMayNot() {
    Random random = new Random(1);
    assertThat(Identifiers.detect("v", column(1000, row -> "" + random.nextInt(30_000_000))))
        .isEmpty();
    assertThat(Identifiers.detect("v", column(1000, row -> "" + (row * 7 % 1000 + 1))))
        .contains(Kind.CODES);
  }

  @Test
  void oneAddressOutsideTheSampleIsEnough() {
    List<String> cells = column(30_000, row -> "lot " + row);
    cells.set(29_999, "q@example.org");
    assertThat(Identifiers.detect("product", cells)).contains(Kind.EMAIL);
  }

  @Test
  void sentencesAreFreeText() {
    assertThat(
            Identifiers.detect(
                "column1", column(5, row -> "she came in with a bad cough" + "!".repeat(row))))
        .contains(Kind.FREE_TEXT);
  }

  @Test
  void aTradeIsNoSurnameInAColumnOfJobs() {
    assertThat(Identifiers.detect("Beruf", repeated("Koch;Bäcker;Fischer;Richter"))).isEmpty();
    assertThat(Identifiers.detect("Beruf", repeated("Koch;Anna Fischer"))).contains(Kind.NAMES);
  }
}
