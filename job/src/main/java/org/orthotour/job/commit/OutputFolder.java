package org.orthotour.job.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Refusal;
import org.orthotour.job.cluster.ApplicationAttempt;
import org.orthotour.job.results.OutputFiles;
import org.orthotour.job.results.Summary;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * An OUTPUT, held by one driver. Until a run is complete it writes only within {@code _orthotour},
 * to a folder of its own there, and of the rest it replaces only what its command writes.
 */
public final class OutputFolder implements Closeable {
  static final String PLAN = "plan.json";
  private static final String WORK = "_orthotour";
  private static final String STAGED = "staged";

  private static final String APPLICATION = "application";

  /** What the earlier attempts of the same application have left in a folder. */
  public enum Inheritance {
    NOTHING,
    /** To be resumed, whatever the options say. */
    UNFINISHED_RUN,
    /** Its verdict is to be repeated, and nothing else done. */
    FINISHED_RUN
  }

  /** What a command writes. */
  public enum Contents {
    SOLVED("solve", "results|_hashes|summary\\.json|report\\.html|_report\\.json"),
    SCORED("score", "results|summary\\.json|report\\.html|_report\\.json"),
    INSTANCES("generate", "part-\\d+\\.parquet|_generated\\.json");

    private final String command;
    private final Pattern entries;

    Contents(String command, String entries) {
      this.command = command;
      this.entries = Pattern.compile(entries);
    }

    /** As a summary names what wrote it. */
    public String program() {
      return this == SOLVED ? Summary.PROGRAM : Summary.PROGRAM + " " + command;
    }
  }

  private final Storage storage;
  private final Path path;
  private final Path work;
  private final Contents contents;
  private final Lease lease;
  private final ApplicationAttempt attempt;
  private boolean finishedOnTaking;

  private OutputFolder(Storage storage, ApplicationAttempt attempt, Path path, Contents contents)
      throws IOException {
    this.attempt = attempt;
    this.storage = storage;
    this.path = path;
    this.contents = contents;
    work = new Path(path, WORK);
    lease = Lease.take(storage, work);
  }

  /**
   * Takes a folder, and finishes any publication that was interrupted there.
   *
   * @param mayBeUsed whether it may hold an earlier run, finished or not
   * @throws Refusal if {@link #check} does
   * @throws IOException if another run has the folder
   */
  public static OutputFolder take(
      Storage storage, ApplicationAttempt attempt, Path path, Contents contents, boolean mayBeUsed)
      throws IOException {
    check(storage, path, contents, mayBeUsed);
    OutputFolder folder = new OutputFolder(storage, attempt, path, contents);
    try {
      folder.finishInterruptedPublication();
      check(storage, path, contents, mayBeUsed);
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
    return folder;
  }

  /** Refuses a folder that must not be written to. It changes nothing. */
  public static void check(Storage storage, Path path, Contents contents, boolean mayBeUsed)
      throws IOException {
    String shown = PathNames.display(path);
    if (storage.isFile(path)) {
      throw new Refusal("The output " + shown + " is a file. Name a folder.");
    }
    boolean empty =
        storage.names(path).stream()
            .allMatch(
                name -> name.equals(WORK) || name.equals(OutputFiles.RUN) || Storage.isDraft(name));
    boolean ours =
        new Publication(storage, path, new Path(path, WORK)).isUnderWay()
            || (contents == Contents.INSTANCES
                ? storage.exists(new Path(path, OutputFiles.GENERATED))
                : contents.program().equals(Summary.programIn(storage, path)));
    boolean unfinished = storage.exists(new Path(new Path(path, WORK), PLAN));
    if (!empty && !ours && (!unfinished || Summary.programIn(storage, path) != null)) {
      throw new Refusal(
          "The output %s holds files that 'orthotour %s' did not write. Name another folder."
              .formatted(shown, contents.command));
    }
    if (!mayBeUsed && unfinished) {
      throw new Refusal(
          "The output %s holds an unfinished run. Go on with --resume, or start anew with --overwrite."
              .formatted(shown));
    }
    if (!mayBeUsed && !empty) {
      throw new Refusal("The output " + shown + " is not empty. Replace it with --overwrite.");
    }
  }

  /** Looks for this application's name, which a run leaves among its work and in its _SUCCESS. */
  public static Inheritance inheritance(Storage storage, ApplicationAttempt attempt, Path path)
      throws IOException {
    if (attempt.number() == 1) {
      return Inheritance.NOTHING;
    }
    Path work = new Path(path, WORK);
    if (storage.exists(new Path(work, PLAN)) || new Publication(storage, path, work).isUnderWay()) {
      return isSigned(storage, new Path(work, APPLICATION), attempt)
          ? Inheritance.UNFINISHED_RUN
          : Inheritance.NOTHING;
    }
    return isSigned(storage, new Path(path, OutputFiles.SUCCESS), attempt)
        ? Inheritance.FINISHED_RUN
        : Inheritance.NOTHING;
  }

  /** A file that only this run has written, and that lasts until it lets go of the folder. */
  public Path lock() {
    return lease.lock();
  }

  /** Whether the output became finished only as it was taken. */
  public boolean wasFinishedOnTaking() {
    return finishedOnTaking;
  }

  public boolean isFinished() throws IOException {
    return storage.exists(new Path(path, OutputFiles.SUCCESS));
  }

  /** What an unfinished run gave to {@link #savePlan}, if there is one. */
  public byte @Nullable [] plan() throws IOException {
    Path file = new Path(work, PLAN);
    return storage.exists(file) ? storage.read(file) : null;
  }

  /** Drops all unfinished work, and gives a new run its name. */
  public String beginRun() throws IOException {
    dropWork();
    return "run-" + UUID.randomUUID();
  }

  public void savePlan(byte[] plan) throws IOException {
    sign();
    storage.replace(new Path(work, PLAN), plan);
  }

  /** The folder in which a run may keep what it likes. */
  public Path workOf(String run) {
    return new Path(work, run);
  }

  /** Where a run puts the entries that it will {@link #publish}. */
  public static Path staged(Path workOfRun) {
    return new Path(workOfRun, STAGED);
  }

  /**
   * Replaces the old output with what a run has staged, unless that lacks a file of the manifest.
   */
  public void publish(String run, Manifest manifest) throws IOException {
    lease.requireHeld();
    sign();
    List<String> obsolete =
        storage.names(path).stream().filter(contents.entries.asMatchPredicate()).toList();
    new Publication(storage, path, work)
        .begin(run + "/" + STAGED, obsolete, attempt.application(), manifest);
    completePublication();
  }

  @Override
  public void close() throws IOException {
    lease.close();
    try {
      if (storage.list(work).isEmpty()) {
        storage.fileSystem(work).delete(work, false);
      }
    } catch (IOException e) {
      // Another run has just put its lock there.
    }
  }

  private void finishInterruptedPublication() throws IOException {
    try {
      finishedOnTaking = completePublication();
    } catch (Manifest.Mismatch e) {
      // That run is unfinished again, to be resumed or dropped.
      finishedOnTaking = false;
    }
  }

  private boolean completePublication() throws IOException {
    boolean any = new Publication(storage, path, work).complete();
    if (any) {
      dropWork();
    }
    return any;
  }

  private void sign() throws IOException {
    if (!attempt.equals(ApplicationAttempt.ONLY)) {
      storage.replace(new Path(work, APPLICATION), attempt.application().getBytes(UTF_8));
    }
  }

  private static boolean isSigned(Storage storage, Path file, ApplicationAttempt attempt)
      throws IOException {
    return storage.exists(file)
        && new String(storage.read(file), UTF_8).equals(attempt.application());
  }

  private void dropWork() throws IOException {
    storage.delete(new Path(work, PLAN));
    for (String name : storage.names(work)) {
      if (name.startsWith("run-") || name.equals(APPLICATION)) {
        storage.delete(new Path(work, name));
      }
    }
  }
}
