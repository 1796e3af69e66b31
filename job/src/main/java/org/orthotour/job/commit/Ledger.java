package org.orthotour.job.commit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Json;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.storage.Storage;

/**
 * The committed chunks of a run.
 *
 * <p>Each attempt at a chunk writes files of its own name, and then tries to write the chunk's
 * receipt, which only one can. The winner's rows are then moved among the staged results, by the
 * winner or by whoever finds the receipt. So retries, speculation and tasks that outlive their
 * driver add no row and no count twice.
 */
public final class Ledger implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern RECEIPT = Pattern.compile("(\\d{1,9})\\.json");

  private final Storage storage;
  private final Path folder;
  private final TreeMap<String, Long> counted = new TreeMap<>();

  public Ledger(Storage storage, Path folder) {
    this.storage = storage;
    this.folder = folder;
  }

  public Storage storage() {
    return storage;
  }

  public Path folder() {
    return folder;
  }

  public Path rows(String attempt) {
    return new Path(folder, "attempts/" + attempt + ".rows");
  }

  public Path backlog(String attempt) {
    return new Path(folder, "attempts/" + attempt + ".backlog");
  }

  public Path ids(String attempt) {
    return new Path(folder, "attempts/" + attempt + ".ids");
  }

  public Path staged(String name) {
    return new Path(OutputFolder.staged(folder), name);
  }

  public Path part(int chunk) {
    return new Path(staged(OutputFiles.RESULTS), partName(chunk));
  }

  public static String partName(int chunk) {
    return String.format(Locale.ROOT, "part-%05d.parquet", chunk);
  }

  public boolean hasReceipt(int chunk) throws IOException {
    return storage.exists(receiptFile(chunk));
  }

  /** A chunk's receipt, for adding it to the summary. Its file is then {@link #counted}. */
  public Receipt receipt(int chunk) throws IOException {
    Receipt receipt = read(chunk);
    counted.put(OutputFiles.RESULTS + "/" + partName(chunk), receipt.bytes());
    return receipt;
  }

  /** The files whose rows the summary has counted, and which the output must therefore have. */
  public Manifest counted() {
    return new Manifest(new TreeMap<>(counted));
  }

  /** Commits an attempt, unless another has been. */
  public void commit(int chunk, Receipt receipt) throws IOException {
    long bytes = storage.status(rows(receipt.attempt())).getLen();
    boolean won = storage.writeOnce(receiptFile(chunk), Json.bytes(receipt.withBytes(bytes)));
    settle(chunk, won ? receipt : read(chunk));
  }

  /** Moves the rows that a receipt commits into place, unless they are there. */
  public void settle(int chunk, Receipt receipt) throws IOException {
    storage.moveUnlessThere(rows(receipt.attempt()), part(chunk));
  }

  /**
   * The chunks of a range that have yet to be done. The rows of all others are then in place.
   *
   * <p>A chunk whose file is gone or damaged loses its receipt. So do all chunks past the range,
   * which were made of what the chunks of the range had put off.
   */
  public List<Integer> pending(int from, int to) throws IOException {
    Map<String, Long> parts = Manifest.sizesIn(storage, staged(OutputFiles.RESULTS));
    TreeSet<Integer> committed = new TreeSet<>();
    for (String name : storage.names(receiptFile(from).getParent())) {
      Matcher receipt = RECEIPT.matcher(name);
      if (receipt.matches()) {
        committed.add(Integer.valueOf(receipt.group(1)));
      }
    }
    List<Integer> pending = new ArrayList<>();
    for (int chunk = from; chunk < to; chunk++) {
      if (!committed.contains(chunk)) {
        pending.add(chunk);
      } else if (!isWhole(chunk, parts.get(partName(chunk)))) {
        while (committed.last() >= to) {
          discard(requireNonNull(committed.pollLast()));
        }
        discard(chunk);
        pending.add(chunk);
      }
    }
    return pending;
  }

  private boolean isWhole(int chunk, @Nullable Long listedBytes) throws IOException {
    Receipt receipt = read(chunk);
    if (listedBytes != null) {
      return Manifest.fits(receipt.bytes(), listedBytes);
    }
    if (storage.exists(rows(receipt.attempt()))) {
      settle(chunk, receipt);
    }
    FileStatus part = storage.find(part(chunk));
    return part != null && Manifest.fits(receipt.bytes(), part.getLen());
  }

  private void discard(int chunk) throws IOException {
    storage.delete(part(chunk));
    storage.delete(receiptFile(chunk));
  }

  private Receipt read(int chunk) throws IOException {
    return Json.parse(storage.read(receiptFile(chunk)), Receipt.class);
  }

  private Path receiptFile(int chunk) {
    return new Path(folder, "receipts/" + chunk + ".json");
  }
}
