package org.orthotour.job.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.hadoop.fs.FSDataInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.options.Settings;
import org.orthotour.job.source.FileSource;
import org.orthotour.job.source.Listing;
import org.orthotour.job.source.Scan;
import org.orthotour.problem.SizeLimits;

/** Input on an {@link ImitatedStore}. */
class StoreTest {
  private static final long WRITTEN = 1_700_000_000_250L;

  private final Storage storage = Session.storage();
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
    write(1, WRITTEN);
  }

  @AfterEach
  void mend() {
    ImitatedStore.REFUSALS.set(0);
    ImitatedStore.RESETS.set(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/a.jsonl", "/*.jsonl"})
  void aFileWhoseTimeIsRoundedHasNotChanged(String part) {
    Session.run("solve", on(in) + part, out).expect(0);
    assertThat(Session.results(out)).hasSize(20);
  }

  @ParameterizedTest
  @ValueSource(longs = {5000, 300})
  void otherContentOfTheSameSizeIsNoticed(long millisLater) throws IOException {
    FileSource source = describe(Listing.of(storage, on(in)));
    assertThat(rows(source)).isEqualTo(20);
    write(2, WRITTEN + millisLater);
    assertThatThrownBy(() -> rows(source))
        .hasMessageContaining("a.jsonl could not be read: it has changed");
  }

  @Test
  void aFileThatIsBeingReplacedIsNotCalledDamaged() throws IOException {
    Listing listing = Listing.of(storage, in.toString());
    Files.writeString(in.resolve("a.jsonl"), "PAR1\0".repeat(1000));
    assertThatThrownBy(() -> describe(listing)).hasMessageContaining("it has changed");
  }

  @Test
  void aStoreThatStumblesIsAskedAgain() {
    ImitatedStore.REFUSALS.set(1);
    ImitatedStore.RESETS.set(2);
    Session.run("solve", on(in), out).expect(0);
    assertThat(Session.resultsById(out).get("19").length()).isEqualTo(20);
    assertThat(ImitatedStore.RESETS).hasValue(0);
  }

  @Test
  void aLargeFileIsReadOnFromWhereItsConnectionBroke() throws IOException {
    byte[] bytes = new byte[9 << 20];
    new Random(1).nextBytes(bytes);
    var path = storage.resolve(on(Files.write(folder.resolve("large"), bytes)));
    InputFile file = InputFile.of(storage.fileSystem(path).getFileStatus(path));
    ImitatedStore.RESETS.set(2);
    try (FSDataInputStream stream = file.in(storage).open(path)) {
      stream.seek(1000);
      assertThat(
              Arrays.equals(
                  stream.readAllBytes(), 0, bytes.length - 1000, bytes, 1000, bytes.length))
          .isTrue();
    }
    assertThat(ImitatedStore.RESETS).hasValue(0);
  }

  @Test
  void anOutageIsNoDamagedFile() {
    ImitatedStore.REFUSALS.set(Integer.MAX_VALUE);
    assertThat(Session.run("solve", on(in), out).expect(1).err())
        .contains("a.jsonl could not be read: Connection refused")
        .doesNotContain("damaged");
  }

  @Test
  void badContentAndADenialAreNotWorthAnotherTry() throws IOException {
    assertThat(Session.run("solve", "store://private" + in, out).expect(2).err())
        .contains("may not be read");
    Files.writeString(in.resolve("b.parquet"), "PAR1\0 and no more");
    assertThat(Session.run("solve", on(in), out).expect(2).err()).contains("damaged");
    assertThat(Session.run("solve", "nowhere://a/b", out).expect(2).err())
        .contains("no usable path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "json", "csv"})
  void aSmallFileIsOpenedOnceToDescribeItAndOnceToReadIt(String format) {
    Path files = folder.resolve(format);
    Session.sql()
        .sql("select id, 1 seq, 'POINT (0 0)' geometry from range(0, 30, 1, 3)")
        .write()
        .option("header", true)
        .format(format)
        .save(files.toString());
    ImitatedStore.OPENINGS.set(0);
    Session.run("solve", on(files), out).expect(0);
    assertThat(ImitatedStore.OPENINGS).hasValue(2 * 3);
  }

  private void write(int offset, long time) throws IOException {
    Files.setLastModifiedTime(
        Inputs.points(in.resolve("a.jsonl"), 20, offset), FileTime.fromMillis(time));
  }

  private static FileSource describe(Listing listing) {
    InputOptions options = new Settings().reading();
    return FileSource.of(Session.CLUSTER, listing, options);
  }

  private long rows(FileSource source) {
    Scan scan = new Scan(storage, source.schema().reader(SizeLimits.DEFAULT));
    return scan.instances(Session.CLUSTER.spark(), source.chunks(1), List.of(0)).count();
  }

  private static String on(Path path) {
    return "store://public" + path;
  }
}
