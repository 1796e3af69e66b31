package org.orthotour.job.commit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Session;
import org.orthotour.job.layout.Remarks;
import org.orthotour.job.results.Tally;
import org.orthotour.job.storage.Storage;

class LedgerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"file://", "faulty://"})
  void ofRacingAttemptsOneIsCommittedWithItsOwnRows(String scheme)
      throws IOException, InterruptedException, ExecutionException {
    Storage storage = Session.storage();
    Ledger ledger = new Ledger(storage, storage.resolve(scheme + folder));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    for (int chunk = 0; chunk < 30; chunk++) {
      int contested = chunk;
      List<Callable<Object>> attempts =
          IntStream.range(0, 4).mapToObj(i -> attempt(ledger, contested, i)).toList();
      for (Future<Object> attempt : threads.invokeAll(attempts)) {
        attempt.get();
      }
      assertThat(storage.read(ledger.part(chunk)))
          .containsExactly((byte) ledger.receipt(chunk).nanos());
    }
    threads.shutdown();
    assertThat(ledger.pending(0, 32)).containsExactly(30, 31);
  }

  @Test
  void rowsWhoseWriterDiedAfterItsReceiptAreNotPending() throws Exception {
    Storage storage = Session.storage();
    Ledger ledger = new Ledger(storage, storage.resolve(folder.toString()));
    attempt(ledger, 0, 7).call();
    storage.move(ledger.part(0), ledger.rows("0-7"));
    assertThat(ledger.pending(0, 2)).containsExactly(1);
    assertThat(storage.read(ledger.part(0))).containsExactly(7);
  }

  private static Callable<Object> attempt(Ledger ledger, int chunk, int number) {
    return () -> {
      String name = chunk + "-" + number;
      Tally none = new Tally();
      ledger.storage().write(ledger.rows(name), new byte[] {(byte) number});
      ledger.commit(
          chunk,
          new Receipt(
              name, none.counts(), none.times(), new byte[0], List.of(), number, new Remarks()));
      return name;
    };
  }
}
