package cohort.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualCommandTest {
  @Test
  void aQuoteMustMatchInWholeWordsAndInOrder(@TempDir Path folder) throws IOException {
    String page = "```sh\nfirst\nsecond\n```\n```output status=1\nCost: 12\n  ...\nall hold\n```\n";
    List<ManualCommand> commands = ManualCommand.of(Files.writeString(folder.resolve("a"), page));
    assertThat(commands).map(ManualCommand::status).containsExactly(0, 1);
    ManualCommand second = commands.get(1);
    assertThat(second.firstMisquote("Cost:   12\nRows: 3\nall\n  hold")).isEmpty();
    assertThat(second.firstMisquote("Cost: 123\nall hold")).isPresent();
    assertThat(second.firstMisquote("all hold\nCost: 12")).isPresent();
  }

  @Test
  void numbersMayDifferALittleAndWordsNotAtAll() {
    ManualCommand command = new ManualCommand("", "P101 costs 200.5, 0.3% more, in 6.", 0);
    assertThat(command.firstMisquote("P101 costs 9, 1% more, in 6. P101 costs 204, 2% more, in 6."))
        .isEmpty();
    assertThat(
            List.of(
                "P101 costs 205, 0.3% more, in 6.",
                "P101 costs -200.5, 0.3% more, in 6.",
                "P101 costs 200.5, 2.4% more, in 6.",
                "P101 costs 200.5, 0.3 more, in 6.",
                "P101 costs 200.5, 0.3% more, in 7.",
                "P101 costs 200.5, 0.3% less, in 6.",
                "P102 costs 200.5, 0.3% more, in 6."))
        .allMatch(printed -> command.firstMisquote(printed).isPresent());
  }
}
