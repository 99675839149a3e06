package cohort.io;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import cohort.settings.Arguments;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersonalFileTest {
  @TempDir Path folder;

  /** A tilde ends a line. */
  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("in.csv"), text.replace('~', '\n'));
  }

  private TableFile open(String text, String... options) throws IOException {
    return TableFile.openPersonal(
        saved(text), ReadOptions.parse(name -> Arguments.value(name, options)), List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Qorv,teacher,HIV~Ben,clerk,flu~Cy,nurse,flu | -header yes or -header no
          Qorv,unknown,HIV~Ben,30,flu~Cy,31,flu | -header yes or -header no
          Qorv,thirty,HIV~Ben,30,flu~Cy,31,flu | -header yes or -header no
          Qorv,Unknown,HIV~Ben,30,flu~Cy,31,flu | -header yes or -header no
          Qorv,,HIV~Ben,30,flu~Cy,31,flu | -header yes or -header no
          qorv@example.org,old,rich~b@example.org,30,5~c@example.org,31,6 | -header yes or -header no
          Qorv Zelm,old,rich~Ben Smith,30,5~Cy Young,31,6 | -header yes or -header no
          Qorv,,~Ben,30,flu~Cy,31,flu~Di,32,flu | -skip
          name,age,zip~Qorv,30,8000,flu | The header on line 1 has 3 names, but line 2 has 4
          name,age~Qorv,30,flu~Ben,31,flu | The header on line 1 has 2 names
          id,age~1,30,Qorv~2,31,Ben~3,32,Cy | The header on line 1 has 2 names
          name,age~Ann,30~Ben,31~Cy,32,Qorv | Line 4 has 3 cells instead of 2, with a value in column 3
          name,job,age~Ann,Cook,30~Ben,Cook,31~Zelm, Qorv,Cook, | Line 4 has 4 cells where most
          name,job,age~Ann,"Cook,30~Qorv,cook",31~Ben,Cook,32 | Line 2 opens a quote in column 2
          name,age~Ann,30~Ben,31~Cy,32~Di,33~Ed,34~"Qorv"x,33 | Line 7 opens a quote
          name,age~Ann,30~Ben,31~name,age~Qorv,33 | -header yes or -header no
          name,age,pay~Ann,30,1~Ben,31,2~Cy,32,3~Pay,Name,Age~4,Qorv,33 | Line 5 looks like another
          age,pay~Alter,Lohn~30,5~31,6 | Lines 1 and 2 both look like
          name,age~Ann,30~Ben,31~Cy,32~Di,33~34,Qorv | Line 6 has a word among the numbers
          name,age~Qorv,30~Ben,31~Total,61 | Line 4 starts with a word for a total
          name,x~Ann,5~Subtotal,5~Qorv,6 | Line 3 starts with a word for a total
          name,x~Total,11~Ann,5~Qorv,6 | Line 2 starts with a word for a total
          k,x~A,5~A,6~A Total,11~B,1~B,2~B Total,3 | Line 4 starts with a word for a total
          k,x~Total A,11~A,5~A,6~Total B,3~B,1~B,2 | Line 2 starts with a word for a total
          k,x,y~A,5,1~A,6,3~Total,11,2~B,1,4~B,2,6~Total,3,5 | Line 4 starts with a word
          name,pay~Ann,510~Qorv,520~Yhteensä,1030~Ben,400 | Line 4 adds up the rows above
          name,year,pay~Ann,2024,510~Qorv,2024,520~,2024,1030 | Line 4 adds up the rows above
          @relation r~@attribute Qorv {Qorv,Ben}~@data~Ben | The name of attribute 1
          @relation Qorv~@attribute x {Qorv,Qorv}~@data | line 2 lists a value twice
          @relation r~@attribute x {a}~@data~Qorv | Line 4 has a value in column 'x'
          @relation r~@attribute qorv@example.org real~@data~1 | The name of attribute 1
          """)
  void aDoubtIsRefusedByPlaceAlone(String text, String message) {
    assertThatThrownBy(() -> Tables.readAsWritten(open(text)))
        .isInstanceOf(Refusal.class)
        .hasNoCause()
        .hasMessageContaining(message)
        .message()
        .doesNotContainIgnoringCase("qorv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,sex,city~Ann,f,Bern~Ben,m,Bern",
        "name,wuchs~Ann,30~Ben,31",
        "name,pay~Ann,100~Ben,200~Ann,300",
        "name,age,illness~Ann,30,flu~Ben,31,gout",
        "id,name,zip,job~P1,Ann,80**,cook~P2,Ben,30**,clerk",
        "name,Q1,Q2~Ann,1,2~Ben,3,4",
        "Staff list~~name,age,zip~Ann,30,8000~Ben,31,8001",
        "name,age~Ann,30,~Ben,31,",
        "name,knee,age~Ann,Total,30~Ben,Partial,31~Ann,Total,32~Ben,Total,33",
        "name,age,with~Ann,30,Suma~Ben,31,Cy"
      })
  void anOrdinaryHeaderNeedsNoOption(String text) throws IOException {
    Table table = Tables.readAsWritten(open(text));
    assertThat(table.column("name", "").values()).containsExactly("Ann", "Ben");
  }

  @Test
  void optionsOrTypedNamesSettleTheFirstLine() throws IOException {
    String text = "Foo,Bar~Ann,cook~Ben,clerk";
    assertThat(open(text, "-header", "no").names()).containsExactly("column1", "column2");
    assertThat(open(text, "-header", "yes").names()).containsExactly("Foo", "Bar");
    assertThat(TableFile.openPersonal(saved(text), ReadOptions.DETECTED, List.of("Bar")).names())
        .containsExactly("Foo", "Bar");
    assertThatThrownBy(
            () -> TableFile.openPersonal(saved(text), ReadOptions.DETECTED, List.of("2")))
        .hasMessageContaining("-header");
    assertThat(open("Ann,30~Ben,31").names()).containsExactly("column1", "column2");
  }

  @Test
  void aHeaderThatLacksANameIsRefused() throws IOException {
    assertThatThrownBy(
            () ->
                Tables.read(
                    TableFile.open(
                        saved("age,pay~Ann,30,5~Ben,31,6~Cy,32,7"), ReadOptions.DETECTED)))
        .hasMessageContaining("at the start of the header");
    assertThat(
            Tables.read(
                    TableFile.open(
                        saved(",age,pay~Ann,30,5~Ben,31,6~Cy,32,7"), ReadOptions.DETECTED))
                .rows())
        .isEqualTo(3);
  }

  @Test
  void cellsStayAsWritten() throws IOException {
    TableFile file =
        open("zip,note~007, pad ~NA,\"a, b\"~1e3,?~xx,~007,\"a, b\"", "-header", "yes");
    Table table = Tables.readAsWritten(file);
    assertThat(table.columns().stream().map(Column::values))
        .containsExactly(List.of("007", "NA", "1e3", "xx"), List.of(" pad ", "a, b", "?"));
    assertThat(table.cells().value(3, 1)).isNaN();
    assertThat(table.cells().value(4, 0)).isZero();
    assertThat(file.passes()).isOne();
    assertThat(Shape.of(file).names()).containsExactly("zip", "note");
    assertThat(InputFacts.of(file, List.of())).hasSize(3);
    List<String> again = new ArrayList<>();
    file.pass(line -> again.add(line.cells()[1]));
    assertThat(again).startsWith(" pad ");
  }

  @Test
  void arffKeepsItsWeightsAndDeclarations() throws IOException {
    TableFile file = open("@relation r~@attribute x real~@attribute y {a,b}~@data~1.50,b,{2}~?,b");
    Table table = Tables.readAsWritten(file);
    assertThat(table.columns().get(0).values()).containsExactly("1.50");
    assertThat(table.cells().value(1, 0)).isNaN();
    assertThat(table.weights().orElseThrow()).containsExactly(2, 1);
    assertThat(file.declaration(0).kind()).isEqualTo(Column.Kind.NUMBER);
    assertThat(file.declaration(1).categories()).containsExactly("a", "b");
  }

  @Test
  void packedTextsAgreeWithAPlainList() {
    PackedTexts packed = new PackedTexts();
    List<String> plain = new ArrayList<>();
    new Random(1)
        .ints(3000, 0, 1000)
        .mapToObj(number -> "ż".repeat(number % 3) + number)
        .forEach(
            text -> {
              if (!plain.contains(text)) {
                plain.add(text);
              }
              assertThat(packed.place(text)).isEqualTo(plain.indexOf(text));
            });
    assertThat(packed).isEqualTo(plain);
  }

  @Test
  void noDamageBringsACellIntoAMessageOrTheHeader() throws IOException {
    Random random = new Random(2);
    List<String> starts =
        List.of(
            "name,age,job~",
            "",
            "@relation r~@attribute name string~@attribute age real~@attribute job string~@data~");
    int refusals = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(starts.get(trial % starts.size()));
      IntStream.range(0, 1 + random.nextInt(6))
          .forEach(row -> text.append("Qorv" + (char) ('a' + row) + ",77" + row + ",Zelm~"));
      for (int damage = random.nextInt(4); damage > 0; damage--) {
        int place = random.nextInt(text.length());
        text.replace(place, place + random.nextInt(2), "" + ",\"~'{; x".charAt(random.nextInt(8)));
      }
      String shown;
      try {
        TableFile file = open(text.toString());
        Tables.read(file, List.of(), "");
        shown = file.names() + " " + InputFacts.of(file, List.of()).stream().skip(1).toList();
      } catch (Refusal refusal) {
        refusals++;
        shown = refusal.getMessage();
      }
      assertThat(shown).as(text.toString()).doesNotContain("Qorv", "Zelm", "77");
    }
    assertThat(refusals).isBetween(50, 250);
  }

  /**
   * A refusal made anywhere else could quote a cell without passing through {@link Fault}. Those
   * that are listed quote only options and column names, or read no personal table.
   */
  @Test
  void theReadersRefuseOnlyThroughFaults() throws Exception {
    noClasses()
        .that()
        .haveNameNotMatching(
            ".*\\.(Fault|TableFile|Tables|ReadOptions|Pair.*|Places|.*Writer"
                + "|(Neighbours|Gal|Map|Json|Safe)File|SideFiles)")
        .should()
        .callConstructorWhere(target(owner(assignableTo(Refusal.class))))
        .check(
            new ClassFileImporter()
                .importUrl(
                    TableFile.class.getResource("TableFile.class").toURI().resolve(".").toURL()));
  }
}
