package org.planish.pipeline;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planish.piece.Verdict;
import org.planish.pipeline.Batch.Ending;
import org.planish.pipeline.Batch.Status;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.TextFile;

/**
 * One job of a batch, with the receipt by which later runs and other shards know how it ended.
 *
 * @param folderName its folder within the batch's
 * @param job null when its row is bad
 * @param refusal what is wrong with its row
 */
record BatchJob(
    String name, Path batchFolder, String folderName, @Nullable Job job, String refusal) {
  /**
   * Four lines of text, the message last. One that cannot be understood counts as none, which only
   * costs a run.
   *
   * @param settings a digest of the job's settings
   * @param files a digest of its input files and its summary
   */
  private record Receipt(Status status, String settings, String files, String message) {}

  static BatchJob of(String name, Path batchFolder, String folderName, Supplier<Job> reader) {
    try {
      return new BatchJob(
          name, batchFolder, folderName, reader.get().into(batchFolder.resolve(folderName)), "");
    } catch (InputException e) {
      return new BatchJob(name, batchFolder, folderName, null, Failure.of(e).message());
    }
  }

  Path folder() {
    return batchFolder.resolve(folderName);
  }

  List<Path> inputs() {
    return job == null ? List.of() : Options.files(job.settings());
  }

  /** How it last ended under today's settings. */
  Ending ending() {
    if (job == null) {
      return new Ending(name, Status.REFUSED, refusal, false);
    }
    return receipt(job)
        .map(receipt -> new Ending(name, receipt.status(), receipt.message(), true))
        .orElse(new Ending(name, Status.PENDING, "", false));
  }

  Ending run(boolean again, Progress progress) throws IOException {
    if (job == null) {
      return ending();
    }
    Receipt receipt;
    try {
      String inputs = digest(inputs());
      if (!again && stands(job, inputs)) {
        return ending();
      }
      Verdict verdict = job.run(progress).verdict();
      receipt =
          new Receipt(
              verdict.passes() ? Status.PASS : Status.FAIL,
              settings(job),
              inputs + summary(),
              verdict.headline());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Failure failure = Failure.of(e);
      Status status = failure.kind() == Failure.Kind.INPUT ? Status.REFUSED : Status.BROKEN;
      receipt = new Receipt(status, settings(job), "", failure.message());
    }
    leave(receipt);
    return new Ending(name, receipt.status(), receipt.message(), false);
  }

  /** Whether the folder holds, whole, the result of these very inputs. */
  private boolean stands(Job known, String inputs) throws IOException {
    Set<String> written = RunFolder.written(folder());
    return written.contains(Summary.NAME)
        && written.stream().allMatch(file -> Files.exists(folder().resolve(file)))
        && receipt(known).filter(receipt -> receipt.files().equals(inputs + summary())).isPresent();
  }

  private Optional<Receipt> receipt(Job known) {
    try {
      String[] lines = Files.readString(receiptFile()).split("\n", 4);
      return lines.length == 4 && lines[1].equals(settings(known))
          ? Optional.of(new Receipt(Status.valueOf(lines[0]), lines[1], lines[2], lines[3]))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  private void leave(Receipt receipt) throws IOException {
    Path next = RunFolder.ownFolder(batchFolder, "receipts").resolve("." + UUID.randomUUID());
    Files.writeString(
        next,
        String.join(
            "\n", receipt.status().name(), receipt.settings(), receipt.files(), receipt.message()));
    Files.move(next, receiptFile(), ATOMIC_MOVE);
  }

  private Path receiptFile() {
    return batchFolder.resolve(RunFolder.OWN).resolve("receipts").resolve(folderName);
  }

  private String summary() {
    return digest(List.of(folder().resolve(Summary.NAME)));
  }

  private String settings(Job known) {
    String text = Release.version() + JobFile.text(name, known.settings());
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String digest(List<Path> files) {
    MessageDigest digest = sha256();
    for (Path file : files) {
      try (InputStream in = TextFile.open(file)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      } catch (IOException e) {
        throw TextFile.unreadable(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
